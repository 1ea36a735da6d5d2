/**
 * The style guide's own script: its search, its switches and its links. It uses nothing of WordPress.
 *
 * The site preview replaces the whole element when a draft's hints change, so what the reader has chosen is kept here.
 */
import './guide.css';

let query = '';

/** Whether each switch that the reader has changed is on, by its name and value. */
const switched = new Map< string, boolean >();

const keyOf = ( { name, value }: HTMLInputElement ): string =>
	`${ name }\n${ value }`;

const all = < Found extends HTMLElement >(
	within: ParentNode,
	selector: string
): Found[] => [ ...within.querySelectorAll< Found >( selector ) ];

/** The elements with a class in the example of the entry that a label or a switch is in. */
function elementsFor( inEntry: Element, name: string ): HTMLElement[] {
	const [ example ] =
		inEntry
			.closest( 'article' )
			?.querySelector( 'slot' )
			?.assignedElements() ?? [];

	return example ? all( example, `.${ window.CSS.escape( name ) }` ) : [];
}

function applySwitches( fieldset: HTMLElement ): void {
	const { target } = fieldset.dataset;
	const element = target
		? elementsFor( fieldset, target )[ 0 ]
		: document.body;

	for ( const input of all< HTMLInputElement >( fieldset, 'input' ) ) {
		switched.set( keyOf( input ), input.checked );
		if ( input.value ) {
			element?.classList.toggle( input.value, input.checked );
		}
	}
}

function restoreSwitches( root: ShadowRoot ): void {
	for ( const fieldset of all( root, 'fieldset' ) ) {
		const changed = all< HTMLInputElement >( fieldset, 'input' ).filter(
			( input ) => switched.has( keyOf( input ) )
		);
		changed.forEach(
			( input ) => ( input.checked = switched.get( keyOf( input ) )! )
		);
		if ( changed.length ) {
			applySwitches( fieldset );
		}
	}
}

function search( root: ShadowRoot, text: string ): void {
	const words = text
		.toLowerCase()
		.split( /\s+/ )
		.map( ( word ) => word.replace( /^\./, '' ) )
		.filter( Boolean );
	let count = 0;

	for ( const section of all( root, 'section' ) ) {
		const items = all( section, '[data-item]' );
		for ( const item of items ) {
			const texts = [
				section.firstElementChild!,
				...all( item, 'h3, h4, code' ),
			]
				.map( ( each ) => each.textContent )
				.join( ' ' )
				.toLowerCase();
			item.hidden = ! words.every( ( word ) => texts.includes( word ) );
			count += Number( ! item.hidden );
		}
		section.hidden = items.every( ( { hidden } ) => hidden );
	}

	query = text;
	for ( const status of all( root, '[role="status"]' ) ) {
		status.textContent = words.length
			? status.dataset.text!.replace( '%d', `${ count }` )
			: '';
	}
	all< HTMLInputElement >( root, '[type="search"]' ).forEach(
		( field ) => field.value !== text && ( field.value = text )
	);
}

/** Outlines a part in the example. An animation changes no attribute that a rule could notice. */
function pointOut( part: HTMLElement ): void {
	const name =
		part.querySelector< HTMLElement >( '[data-class]' )!.dataset.class!;
	const outline = { outline: '2px dashed #3858e9', outlineOffset: '2px' };

	elementsFor( part, name ).forEach( ( element ) =>
		element.animate( [ outline, outline ], 1500 )
	);
}

class StyleGuide extends window.HTMLElement {
	connectedCallback(): void {
		// A browser makes the shadow tree by itself only while it reads a page.
		const template =
			this.querySelector< HTMLTemplateElement >( ':scope > template' );
		const root = this.shadowRoot ?? this.attachShadow( { mode: 'open' } );
		root.append( template?.content ?? '' );
		template?.remove();

		all( root, 'fieldset' ).forEach( ( fieldset ) =>
			fieldset.addEventListener( 'change', () =>
				applySwitches( fieldset )
			)
		);
		all< HTMLInputElement >( root, '[type="search"]' ).forEach( ( field ) =>
			field.addEventListener( 'input', () => search( root, field.value ) )
		);
		all( root, '[data-section]' ).forEach( ( link, index ) =>
			link.addEventListener( 'click', () => {
				const heading = all( root, 'h2' )[ index ]!;
				search( root, '' );
				heading.scrollIntoView( { behavior: 'instant' } );
				heading.focus();
			} )
		);
		all( root, '.part' ).forEach( ( part ) =>
			part.addEventListener( 'pointerenter', () => pointOut( part ) )
		);

		restoreSwitches( root );
		if ( query ) {
			search( root, query );
		}
	}

	/** Brings a class's example into sight, and tells whether it has one. */
	show( name: string ): boolean {
		const root = this.shadowRoot!;
		const label = all( root, '[data-class]' ).find(
			( { dataset } ) => dataset.class === name
		);
		const entry = label?.closest( 'article' );
		if ( ! entry ) {
			return false;
		}

		if ( entry.hidden ) {
			search( root, '' );
		}
		all( root, '[aria-current]' ).forEach( ( each ) =>
			each.removeAttribute( 'aria-current' )
		);
		label!.setAttribute( 'aria-current', 'true' );
		entry.scrollIntoView( { behavior: 'instant' } );
		return true;
	}
}

window.customElements.define( 'kntnt-style-guide', StyleGuide );

/** An address cannot lead into a shadow tree by itself. */
function showAddressed(): void {
	const name = new URLSearchParams( window.location.hash.slice( 1 ) ).get(
		'class'
	);
	if ( name ) {
		document
			.querySelector< StyleGuide >( 'kntnt-style-guide' )
			?.show( name );
	}
}

showAddressed();
window.addEventListener( 'hashchange', showAddressed );

export type { StyleGuide };
