import type { Page } from '@playwright/test';
import type { WordPress } from './wordpress';

const NEW_NAME = 'zzrenamed';

/**
 * Renames each class of each content, one at a time, and has the open editor parse the result.
 * A fault is a block that turns invalid, or whose attributes differ by more than the name.
 */
export async function tryEveryRename(
	wp: WordPress,
	page: Page,
	contents: string[]
) {
	const renames = wp.site.php(
		`$renames = [];
		foreach ( $input as $before ) {
			foreach ( array_keys( Kntnt\\Global_Styles\\Markup\\Content::classes( $before ) ) as $name ) {
				if ( ! Kntnt\\Global_Styles\\Markup\\Core_Classes::is_generated( "$name" ) ) {
					$renames[] = [ "$name", $before, Kntnt\\Global_Styles\\Markup\\Content::rename( $before, "$name", '${ NEW_NAME }' ) ];
				}
			}
		}
		return $renames;`,
		contents
	);
	const changed = renames.filter(
		( [ , before, after ] ) => before !== after
	);
	const faults = await page.evaluate(
		( [ cases, newName ] ) => {
			const flatten = ( blocks ) =>
				blocks.flatMap( ( block ) => [
					block,
					...flatten( block.innerBlocks ),
				] );
			const read = ( content ) =>
				flatten( window.wp.blocks.parse( content ) );
			return cases.flatMap( ( [ name, before, after ] ) => {
				const renamed = read( after );
				return read( before ).flatMap( ( block, index ) => {
					const { isValid, attributes } = renamed[ index ] ?? {};
					const isSame =
						JSON.stringify( attributes ).replaceAll(
							newName,
							name
						) === JSON.stringify( block.attributes );
					return ! block.isValid || ( isValid && isSame )
						? []
						: `${ name } in ${ block.name }`;
				} );
			} );
		},
		[ changed, NEW_NAME ]
	);
	const kept = renames
		.filter( ( [ , before, after ] ) => before === after )
		.map( ( [ name ] ) => name );
	return { faults, kept, changed: changed.map( ( [ name ] ) => name ) };
}
