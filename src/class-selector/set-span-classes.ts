import { create } from '@wordpress/rich-text';
import {
	attributesOf,
	type Format,
	type RichText,
} from '../wordpress/underline';
import { spanAt } from './text-spans';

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
export function setSpanClasses< Value extends RichText >(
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
	if ( ! old ) {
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
