import { create } from '@wordpress/rich-text';
import {
	attributesOf,
	type Format,
	type RichText,
} from '../wordpress/underline';
import { classOf, spanAt } from './text-spans';
import { changeClasses } from '../store/change-classes';
import { splitClasses } from '../wordpress/class-list';

/** A span keeps its other attributes, and goes with its last one. */
function reclassed( old?: Format, className?: string ): Format[] {
	const span = document.createElement( 'span' );
	for ( const [ name, value ] of Object.entries( {
		...attributesOf( old ),
		class: className,
	} ) ) {
		if ( value !== undefined ) {
			span.setAttribute( name, value );
		}
	}
	span.append( '-' );
	// In any other form than core reads it in, the next typed letter would get a span of its own.
	return span.hasAttributes()
		? ( create( { html: span.outerHTML } ).formats[ 0 ] as Format[] )
		: [];
}

/** Gives the span at the selection other classes, or puts a new one around the selection. */
function setSpanClasses< Value extends RichText >(
	value: Value,
	className?: string
): Value {
	const { start, end } = value;
	const old = spanAt( value );
	const span = reclassed( old, className );
	// Plain letters are holes in the list, which core's code counts on. `map` keeps them.
	const formats = value.formats.map( ( list ) =>
		list?.flatMap( ( each ) => ( each === old ? span : each ) )
	);
	if ( ! old && className ) {
		// It goes inside the formats that span the whole selection, and around the others.
		const selected = Array.from(
			formats.slice( start, end ),
			( list ) => list ?? []
		);
		const depth = ( selected[ 0 ] ?? [] ).filter( ( each ) =>
			selected.every( ( list ) => list.includes( each ) )
		).length;
		selected.forEach( ( list, index ) => {
			formats[ start + index ] = list.toSpliced( depth, 0, ...span );
		} );
	}
	return { ...value, formats, activeFormats: formats[ start ] ?? [] };
}

const classesIn = ( list?: Format[] ): string[] =>
	( list ?? [] ).flatMap( ( each ) => splitClasses( classOf( each ) ) );

/** The classes that any of the selected text has, and those that all of it has. */
export function classesAt( value: RichText ): {
	classes: string[];
	shared: string[];
} {
	const { formats, start, end } = value;
	const lists =
		start === end
			? [ splitClasses( classOf( spanAt( value ) ) ) ]
			: Array.from( formats.slice( start, end ), classesIn );
	const classes = [ ...new Set( lists.flat() ) ];
	return {
		classes,
		shared: classes.filter( ( name ) =>
			lists.every( ( list ) => list.includes( name ) )
		),
	};
}

/** Changes the classes of just the selected text. A span that reaches beyond it is split, and none inside it keeps a rival of what is added. */
export function changeSpanClasses< Value extends RichText >(
	value: Value,
	add: string[],
	remove: string[]
): Value {
	const { start, end } = value;
	const own = spanAt( value );
	const { shared } = classesAt( value );
	const fresh = add.filter( ( name ) => ! shared.includes( name ) );
	const stripped = new Map< Format, Format[] >();
	function strip( format: Format ): Format[] {
		const had = splitClasses( classOf( format ) );
		const left = splitClasses(
			changeClasses( had.join( ' ' ), add, remove )
		).filter(
			( name ) => had.includes( name ) && ! fresh.includes( name )
		);
		if (
			format !== own &&
			left.length < had.length &&
			! stripped.has( format )
		) {
			stripped.set(
				format,
				reclassed( format, left.join( ' ' ) || undefined )
			);
		}
		return stripped.get( format ) ?? [ format ];
	}
	const formats = value.formats.map( ( list, index ) =>
		index >= start && index < end ? list?.flatMap( strip ) : list
	);
	const next = { ...value, formats };
	const span = spanAt( next );
	return setSpanClasses(
		next,
		changeClasses(
			classOf( span ),
			span && span === own ? add : fresh,
			remove
		)
	);
}
