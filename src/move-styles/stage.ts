/**
 * A hidden frame in which blocks are rendered as visitors get them, to compare how they look.
 */
import { rulesIn } from '../real-page/sheet-rules';
import {
	STATES,
	forceIn,
	forcing,
	type State,
} from '../real-page/force-states';
import { request } from '../wordpress/api';
import { selectCore } from '../wordpress/stores';

/** Marks the block that a trial is about. */
export const SUBJECT = 'kntnt-global-styles-subject';

const OUR_STYLE = 'kntnt-global-styles-global-styles-inline-css';

/** Images would load at their own pace, and change sizes between two looks. */
const PICTURE =
	"data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='800' height='600'/%3E";

const STILL =
	'*,::before,::after{transition:none!important;animation:none!important}';

/** The contents lie one below another, so margins and the offsets of positioned elements must count from each one's own box. */
const APART = '[data-trial]{contain:layout}';

const SCENES: { width: number; state?: State }[] = [
	...[ 1400, 700, 380 ].map( ( width ) => ( { width } ) ),
	...STATES.map( ( state ) => ( { width: 1400, state } ) ),
];

/** What blocks' settings and the layout give. To these come all that the site's rules set. */
const ALWAYS_COMPARED =
	/^(?:color$|background-|font-(?:size$|family|weight|style)|line-height|letter-spacing|text-(?:align$|decoration|transform|indent)|writing-mode|column-count|(?:row|column)-gap|(?:margin|padding|border)-(?:top|right|bottom|left)|box-shadow|(?:min-|max-)?(?:width|height)$|aspect-ratio)/;

/** These repeat other properties, or are stilled. */
const NEVER_COMPARED =
	/^(?:--|transition|animation)|(?:block|inline)-|-(?:start|end)-radius/;

const MOST_ELEMENTS = 300;

function quieten( html: string ): string {
	const page = new window.DOMParser().parseFromString( html, 'text/html' );
	page.querySelectorAll(
		'script, source, meta, link:not([rel="stylesheet"])'
	).forEach( ( each ) => each.remove() );
	for ( const media of page.querySelectorAll(
		'img, iframe, video, audio, embed, object'
	) ) {
		[ 'src', 'srcset', 'sizes', 'loading', 'poster', 'data' ].forEach(
			( name ) => media.removeAttribute( name )
		);
	}
	page.querySelectorAll( 'img' ).forEach(
		( image ) => ( image.src = PICTURE )
	);
	return `<!DOCTYPE html>${ page.documentElement.outerHTML }`;
}

export class Stage {
	private readonly properties: string[];

	private constructor(
		private readonly frame: HTMLIFrameElement,
		readonly doc: Document,
		private readonly tried: HTMLStyleElement
	) {
		const declared = new Set(
			[ ...doc.styleSheets ].flatMap( ( sheet ) =>
				rulesIn( sheet ).rules.flatMap( ( { css } ) => [
					...css.style,
				] )
			)
		);
		this.properties = [ ...this.styleOf( doc.body ) ].filter(
			( name ) =>
				ALWAYS_COMPARED.test( name ) ||
				( declared.has( name ) && ! NEVER_COMPARED.test( name ) )
		);
	}

	/** Renders contents with `css` as our stylesheet, and lends them to a task. */
	static async with< Result >(
		contents: string[],
		css: string,
		task: ( stage: Stage ) => Result
	): Promise< Result > {
		const post =
			Number( selectCore( 'core/editor' )?.getCurrentPostId() ) || 0;
		const { html } = await request< { html: string } >( '/trial', {
			contents,
			post,
		} );
		const frame = document.createElement( 'iframe' );
		frame.sandbox.add( 'allow-same-origin' );
		frame.style.cssText =
			'position:fixed;top:0;visibility:hidden;border:0;max-width:none;height:800px';
		frame.srcdoc = quieten( html );
		try {
			await new Promise( ( resolve ) => {
				frame.onload = resolve;
				document.body.append( frame );
			} );
			const doc = frame.contentDocument!;
			const [ ours, tried, still ] = [ css, '', STILL + APART ].map(
				( textContent ) =>
					Object.assign( doc.createElement( 'style' ), {
						textContent,
					} )
			);
			( doc.getElementById( OUR_STYLE ) ?? doc.head.lastChild )?.after(
				ours!,
				tried!,
				still!
			);
			return task( new Stage( frame, doc, tried! ) );
		} finally {
			frame.remove();
		}
	}

	/** The block in a content and the elements inside it. None, if the site shows nothing for it. */
	elementsOf( content: number ): Element[] {
		const root = this.doc
			.querySelectorAll( '[data-trial]' )
			[ content ]?.querySelector( `.${ SUBJECT }` );
		return root ? [ root, ...root.querySelectorAll( '*' ) ] : [];
	}

	styleOf( element: Element, pseudo?: string ): CSSStyleDeclaration {
		return this.doc.defaultView!.getComputedStyle( element, pseudo );
	}

	/** Puts rules at the end of our stylesheet, in place of those tried before. */
	try( css: string ): void {
		this.tried.textContent = css;
		this.frame.style.width = `${ SCENES[ 0 ]!.width }px`;
		this.frame.getBoundingClientRect();
	}

	/** For each pair of contents, the first property that differs at some width or in some state. */
	differences( pairs: [ number, number ][] ): ( string | undefined )[] {
		const found: ( string | undefined )[] = pairs.map( () => undefined );
		for ( const { width, state } of SCENES ) {
			this.frame.style.width = `${ width }px`;
			this.frame.getBoundingClientRect();
			const release =
				state &&
				forceIn(
					this.doc,
					forcing( [ state ], `.${ SUBJECT }`, `.${ SUBJECT } *` )
				);
			const looks = new Map< number, string[] >();
			const lookOf = ( content: number ): string[] =>
				looks
					.set(
						content,
						looks.get( content ) ?? this.look( content )
					)
					.get( content )!;
			pairs.forEach( ( [ before, after ], index ) => {
				found[ index ] ??= this.compare(
					lookOf( before ),
					lookOf( after )
				);
			} );
			release?.();
		}
		return found;
	}

	private compare( before: string[], after: string[] ): string | undefined {
		const differing = before.flatMap( ( value, index ) =>
			value === after[ index ]
				? []
				: this.properties[ index % this.properties.length ]!
		);
		// Borders follow the colour, and sizes follow much else.
		const cause =
			differing.find( ( name ) => name === 'color' ) ??
			differing.find(
				( name ) =>
					! /^(?:width|height|transform-origin|perspective-origin)$/.test(
						name
					)
			) ??
			differing[ 0 ];
		return before.length === after.length ? cause : ( cause ?? 'display' );
	}

	private look( content: number ): string[] {
		return this.elementsOf( content )
			.slice( 0, MOST_ELEMENTS )
			.flatMap( ( element ) => [
				this.styleOf( element ),
				...[ '::before', '::after' ]
					.map( ( pseudo ) => this.styleOf( element, pseudo ) )
					.filter( ( { content: made } ) => made !== 'none' ),
			] )
			.flatMap( ( style ) =>
				this.properties.map( ( name ) =>
					style.getPropertyValue( name )
				)
			);
	}
}
