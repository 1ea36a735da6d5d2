import { Button } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { sprintf } from '../wordpress/sprintf';

const STEP = 100;

/** The first rows of a long list, and a button for a hundred more while there are any. */
export function useShowMore< Row >( rows: Row[] ): [ Row[], React.ReactNode ] {
	const [ count, setCount ] = useState( STEP );
	const button = rows.length > count && (
		<Button
			size="compact"
			variant="tertiary"
			onClick={ () => setCount( count + STEP ) }
		>
			{ sprintf(
				/* translators: %d: a number of rows. */
				__( 'Show more (%d left)', 'kntnt-global-styles' ),
				rows.length - count
			) }
		</Button>
	);
	return [ rows.slice( 0, count ), button ];
}
