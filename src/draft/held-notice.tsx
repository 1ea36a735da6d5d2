import { Notice } from '@wordpress/components';
import { dispatch, useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import { EditorNotice } from '../ui/editor-notice';
import { publishing } from '.';
import { describeError } from './publish';

interface Props {
	/** Leads to a line. Only the workspace can, and it shows the notice itself. */
	onShowLine?: ( line: number ) => void;
}

/** Says that a save has left the draft behind because of a syntax error. */
export function HeldNotice( { onShowLine }: Props ): JSX.Element | null {
	const line = useSelect(
		( select ) => select( store ).getSaving().heldAt,
		[]
	);
	const actions = useMemo(
		() => [
			{
				label: __( 'Publish anyway', 'kntnt-global-styles' ),
				onClick: () => publishing.publish(),
			},
			onShowLine
				? {
						label: __( 'Show the line', 'kntnt-global-styles' ),
						onClick: () => onShowLine( line! ),
					}
				: {
						label: __( 'Edit the CSS', 'kntnt-global-styles' ),
						onClick: () => dispatch( store ).open(),
					},
		],
		[ line, onShowLine ]
	);
	if ( ! line ) {
		return null;
	}
	const message = `${ __( 'The CSS was not published, and stays a draft.', 'kntnt-global-styles' ) } ${ describeError( line ) }`;
	return onShowLine ? (
		<Notice status="warning" isDismissible={ false } actions={ actions }>
			{ message }
		</Notice>
	) : (
		<EditorNotice
			status="warning"
			topic="held"
			message={ message }
			actions={ actions }
		/>
	);
}
