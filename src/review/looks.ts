/**
 * Reads the values that the browser computes for an element and its pseudo-elements, and compares two readings.
 */
import { longhandsOf } from '../cascade/longhands';
import { Selection } from '../cascade/selection';
import { styleOf } from '../cascade/style-of';
import { membersOf } from '../css/selector';
import { followsAround } from '../real-page/looks';
import type { PageFrame } from '../real-page/page-frame';
import type { ValueChange } from '../store/review-types';
import type { Touched } from './what-changed';

const GENERATED = [ '::before', '::after' ];

/** The frame switches these off, or a value would depend on the moment that it is read. */
export const isStilled = ( property: string ): boolean =>
	/^(?:transition|animation)/.test( property );

const compared = new Map< string, boolean >();

/** Whether the browser tells what it has computed for a property. */
export function isCompared( property: string ): boolean {
	if ( ! compared.has( property ) ) {
		compared.set(
			property,
			styleOf( document.documentElement ).getPropertyValue( property ) !==
				''
		);
	}
	return compared.get( property )!;
}

/** Each of these is another name for a physical side or size, which is compared. */
const LOGICAL =
	/^(?:(?:min-|max-)?(?:block|inline)-size|(?:margin|padding|inset|border|scroll-margin|scroll-padding)-(?:block|inline)-|border-(?:start|end)-)/;

let every: string[] | undefined;

/** The list of computed properties leaves out some that the browser has, so those of a style declaration are taken too. */
export function everyProperty(): string[] {
	if ( ! every ) {
		const style = styleOf( document.documentElement );
		const names = [ ...style ];
		for ( const key in style ) {
			const name = key.replace(
				/^webkit|[A-Z]/g,
				( letters ) => `-${ letters.toLowerCase() }`
			);
			names.push(
				...longhandsOf( `${ name }:initial` ).map(
					( each ) => each.name
				)
			);
		}
		every = [ ...new Set( names ) ].filter(
			( name ) =>
				! name.startsWith( '--' ) &&
				! isStilled( name ) &&
				! LOGICAL.test( name ) &&
				isCompared( name )
		);
	}
	return every;
}

/** What is read of each element. */
export interface Reading {
	properties: string[];
	/** The other pseudo-elements than `::before` and `::after`: which elements have a rule for one, and what those set. */
	rare: Map< string, { hosts: Set< Element >; properties: string[] } >;
	/** Whether a changed rule sets a size, a margin or an offset. */
	setsSizes: boolean;
}

/** The pseudo-elements that the page's rules or the changed ones name. All else that they show is inherited from their element. */
export function rarePseudoElements(
	frame: PageFrame,
	touched: Touched[]
): Reading[ 'rare' ] {
	const { hitsOf } = new Selection( frame.doc );
	const rare: Reading[ 'rare' ] = new Map();
	function add( selector: string, declared: () => string[] ): void {
		const isRare = ( pseudo: string ): boolean =>
			/^::[\w-]+$/.test( pseudo ) && ! GENERATED.includes( pseudo );
		if (
			! selector.includes( ':' ) ||
			! membersOf( selector ).some( ( { pseudo } ) => isRare( pseudo ) )
		) {
			return;
		}
		const names = declared().filter(
			( name ) => ! name.startsWith( '--' )
		);
		for ( const { element, member } of hitsOf( { selector } ).filter(
			( hit ) => isRare( hit.member.pseudo )
		) ) {
			const known = rare.get( member.pseudo ) ?? {
				hosts: new Set(),
				properties: [],
			};
			known.hosts.add( element );
			known.properties.push(
				...names.filter(
					( name ) => ! known.properties.includes( name )
				)
			);
			rare.set( member.pseudo, known );
		}
	}
	// The browser spells every pseudo-element with two colons.
	for ( const { selector, css } of frame.rules.filter( ( rule ) =>
		/::(?!before|after|-)/.test( rule.selector )
	) ) {
		add( selector, () => [ ...css.style ] );
	}
	for ( const { selector, declarations } of touched ) {
		add( selector, () =>
			declarations.flatMap( longhandsOf ).map( ( { name } ) => name )
		);
	}
	return rare;
}

export interface Look {
	/** By pseudo-element, with '' for the element itself. One that makes no box is missing. */
	values: Map< string, string[] >;
	size: string;
}

const propertiesOf = (
	{ properties, rare }: Reading,
	pseudo: string
): string[] => rare.get( pseudo )?.properties ?? properties;

/** Sizes are read as the CSS gives them where the browser can, so an element that is only pushed by another keeps its values. */
export function readLook( element: Element, reading: Reading ): Look {
	const values = new Map< string, string[] >();
	const rare = [ ...reading.rare ].flatMap( ( [ pseudo, { hosts } ] ) =>
		hosts.has( element ) ? pseudo : []
	);
	for ( const pseudo of [ '', ...GENERATED, ...rare ] ) {
		const style = styleOf( element, pseudo );
		const map = pseudo ? undefined : element.computedStyleMap?.();
		if ( ! GENERATED.includes( pseudo ) || style.content !== 'none' ) {
			values.set(
				pseudo,
				propertiesOf( reading, pseudo ).map( ( name ) =>
					map && followsAround( name )
						? String( map.get( name ) )
						: style.getPropertyValue( name )
				)
			);
		}
	}
	const { width, height } = element.getBoundingClientRect();
	return { values, size: `${ width } × ${ height }` };
}

/** `own` are the changes of an element's style. `following` are the sizes that may only follow from some other change. */
export function changesOfLook(
	before: Look,
	after: Look,
	reading: Reading
): { own: ValueChange[]; following: ValueChange[] } {
	const own: ValueChange[] = [];
	const following: ValueChange[] = [];
	const hasMap = 'computedStyleMap' in document.documentElement;
	for ( const pseudo of new Set( [
		...before.values.keys(),
		...after.values.keys(),
	] ) ) {
		const [ was, is ] = [
			before.values.get( pseudo ),
			after.values.get( pseudo ),
		];
		if ( ! was || ! is ) {
			own.push( {
				property: `${ pseudo } content`,
				before: was ? '…' : 'none',
				after: is ? '…' : 'none',
			} );
			continue;
		}
		propertiesOf( reading, pseudo ).forEach( ( name, index ) => {
			if ( was[ index ] !== is[ index ] ) {
				const mayFollow =
					followsAround( name ) &&
					( pseudo || ! hasMap ) &&
					! reading.setsSizes;
				( mayFollow ? following : own ).push( {
					property: `${ pseudo } ${ name }`.trim(),
					before: was[ index ]!,
					after: is[ index ]!,
				} );
			}
		} );
	}
	if ( before.size !== after.size ) {
		following.push( {
			property: 'width × height',
			before: before.size,
			after: after.size,
		} );
	}
	return { own, following };
}
