import { Notice } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import { classesIn } from '../css/classes';
import type { Sheet } from '../css/sheet';
import { splitClasses } from '../wordpress/class-list';
import { sprintf } from '../wordpress/sprintf';
import { movedInEditor } from './dependents';

/** While a selector is retyped, its class is gone for a moment. */
const PAUSE_MS = 300;

/** Warns when the rule that a block's styles were moved to has left the text, as by Undo or an import. */
export function LostStylesNotice( {
	getSheet,
}: {
	getSheet: () => Sheet;
} ): JSX.Element | null {
	const moved = useSelect(
		( select ) => movedInEditor( select ).join( ' ' ),
		[]
	);
	const text = useSelect( ( select ) => select( store ).getText() ?? '', [] );
	const [ lost, setLost ] = useState( '' );
	useEffect( () => {
		const timer = setTimeout( () => {
			const defined = moved ? classesIn( getSheet() ) : undefined;
			setLost(
				splitClasses( moved )
					.filter( ( name ) => ! defined?.has( name ) )
					.join( ', ' )
			);
		}, PAUSE_MS );
		return () => clearTimeout( timer );
	}, [ moved, text, getSheet ] );

	return lost ? (
		<Notice status="warning" isDismissible={ false }>
			{ sprintf(
				/* translators: %s: one or more class names. */
				__(
					'Styles were moved from blocks to “%s”, and the text no longer has their rules. Undo here, or undo the move on the blocks.',
					'kntnt-global-styles'
				),
				lost
			) }
		</Notice>
	) : null;
}
