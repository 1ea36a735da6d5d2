import type { Locator } from '@playwright/test';

const CLASS = 'checked';

/** The class, and the same declarations for a button's link, which is what a reader takes for the button. */
export const CHECKED_CSS = `.${ CLASS }, .${ CLASS } > .wp-block-button__link {
	color: rgb(200, 0, 50);
	background-color: rgb(250, 240, 200);
	font-size: 2rem;
	font-weight: 300;
	line-height: 1.9;
	letter-spacing: 2px;
	padding: 13px 17px;
	margin: 70px 23px;
	border: 3px dashed rgb(0, 90, 200);
	border-radius: 11px;
}`;

const block = ( name: string, html: string, attributes = {} ): string =>
	`<!-- wp:${ name } ${ JSON.stringify( { ...attributes, className: CLASS } ) } -->${ html }<!-- /wp:${ name } -->`;

const text = ( words: string ): string =>
	`<!-- wp:paragraph --><p>${ words }</p><!-- /wp:paragraph -->`;

const BLOCKS = [
	block( 'heading', `<h2 class="wp-block-heading ${ CLASS }">Heading</h2>` ),
	block( 'paragraph', `<p class="${ CLASS }">Paragraph</p>` ),
	block(
		'list',
		`<ul class="wp-block-list ${ CLASS }"><!-- wp:list-item --><li>List</li><!-- /wp:list-item --></ul>`
	),
	block(
		'quote',
		`<blockquote class="wp-block-quote ${ CLASS }">${ text( 'Quote' ) }</blockquote>`
	),
	`<!-- wp:buttons --><div class="wp-block-buttons">${ block(
		'button',
		`<div class="wp-block-button ${ CLASS }"><a class="wp-block-button__link wp-element-button">Button</a></div>`
	) }</div><!-- /wp:buttons -->`,
	block(
		'group',
		`<div class="wp-block-group ${ CLASS }">${ text( 'Group' ) }</div>`,
		{ layout: { type: 'constrained' } }
	),
].join( '' );

const KINDS = [
	'heading',
	'paragraph',
	'list',
	'quote',
	'button',
	'button’s link',
	'group',
];
const NAMES = [ ...KINDS, ...KINDS.map( ( kind ) => `${ kind } in a group` ) ];

/** Six kinds of block with the class, first by themselves and then in a Group. */
export const CHECKED_CONTENT = [
	text( 'First' ),
	BLOCKS,
	`<!-- wp:group --><div class="wp-block-group">${ text( 'First inside' ) }${ BLOCKS }${ text( 'Last inside' ) }</div><!-- /wp:group -->`,
	text( 'Last' ),
].join( '' );

const SIDES = [ 'top', 'right', 'bottom', 'left' ];
const PROPERTIES = [
	...'color background-color font-size font-weight line-height letter-spacing border-top-left-radius'.split(
		' '
	),
	...SIDES.flatMap( ( side ) => [
		`padding-${ side }`,
		`margin-${ side }`,
		...[ 'width', 'style', 'color' ].map(
			( part ) => `border-${ side }-${ part }`
		),
	] ),
];

/** What the class sets, as `heading: color` => its value. Margins of `auto` are given as that. */
export async function checkedValues(
	body: Locator
): Promise< Map< string, string > > {
	const values = await body
		.locator( `.${ CLASS }, .${ CLASS } > .wp-block-button__link` )
		.evaluateAll(
			( elements, properties ) =>
				elements.map( ( element ) =>
					properties.map( ( name ) =>
						String( element.computedStyleMap().get( name ) )
					)
				),
			PROPERTIES
		);
	return new Map(
		NAMES.flatMap( ( name, row ) =>
			PROPERTIES.map( ( property, column ) => [
				`${ name }: ${ property }`,
				values[ row ]?.[ column ] ??
					`missing in ${ body.page().url() }`,
			] )
		)
	);
}

/** One line for each value that the canvas and the site disagree on. */
export const disagreements = (
	canvas: Map< string, string >,
	site: Map< string, string >
): string[] =>
	[ ...site ]
		.filter( ( [ key, value ] ) => canvas.get( key ) !== value )
		.map(
			( [ key, value ] ) =>
				`${ key } is ${ canvas.get( key ) } in the canvas and ${ value } on the site`
		);
