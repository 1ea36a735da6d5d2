import { useMemo } from '@wordpress/element';
import { rulesOf } from '../canvas/canvas-classes';
import { useClassPreview } from '../canvas/use-class-preview';
import type { AnyRule } from '../cascade/walk-rules';
import { CANVAS_SCOPE } from '../wordpress/canvas-document';
import { declarationsOf } from '../cascade/written-values';
import { membersOf } from '../css/selector';

const MOST_DECLARATIONS = 6;
const LONG_TAIL = /^(.{70}).+/s;

/** What a class does, a declaration to a line. Rules for its states and parts count only if it has no plain one. */
function describe( name: string ): string {
	const rules = rulesOf( name ).filter( ( { style } ) => style?.length );
	const isPlain = ( { selectorText = '', parentRule }: AnyRule ): boolean =>
		! parentRule &&
		membersOf( selectorText.replaceAll( `${ CANVAS_SCOPE } `, '' ) ).some(
			( { parts, pseudo, classes } ) =>
				// An old name makes `:is(.new, .old)` of a class.
				! pseudo &&
				classes.includes( name ) &&
				( parts.length === 1 ||
					( parts[ 0 ]!.name === 'is' &&
						parts
							.slice( 1 )
							.every(
								( { kind, isOfSubject } ) =>
									kind === 'class' && ! isOfSubject
							) ) )
		);
	const plain = rules.filter( isPlain );
	const lines = new Set< string >();
	let count = 0;
	for ( const rule of plain.length ? plain : rules ) {
		const indent = plain.length ? '' : '  ';
		for ( const declaration of declarationsOf( rule as CSSStyleRule ) ) {
			if ( ++count > MOST_DECLARATIONS ) {
				return [ ...lines, '…' ].join( '\n' );
			}
			if ( indent ) {
				lines.add(
					( rule.selectorText ?? '' ).replaceAll(
						`${ CANVAS_SCOPE } `,
						''
					)
				);
			}
			lines.add(
				indent + `${ declaration };`.replace( LONG_TAIL, '$1…' )
			);
		}
	}
	return [ ...lines ].join( '\n' );
}

/** Shows what the highlighted suggestion does: as declarations, and on the blocks. */
export function HighlightedClass( {
	id,
	name,
	clientIds,
}: {
	id: string;
	name?: string;
	clientIds: string[];
} ): JSX.Element {
	const declarations = useMemo( () => name && describe( name ), [ name ] );
	useClassPreview( clientIds, name );
	return (
		<pre id={ id } dir="ltr" hidden={ ! declarations }>
			{ declarations }
		</pre>
	);
}
