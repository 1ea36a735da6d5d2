import { Notice } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import { EditorNotice } from '../ui/editor-notice';

/** Says why the canvas is behind the working text: in the workspace while that is open, and else in the editor. */
export function PreviewNotice( {
	isInWorkspace = false,
}: {
	isInWorkspace?: boolean;
} ): JSX.Element | null {
	const error = useSelect(
		( select ) =>
			select( store ).isOpen() === isInWorkspace &&
			select( store ).getPreviewError(),
		[ isInWorkspace ]
	);
	const { refreshPreview } = useDispatch( store );
	const actions = useMemo(
		() => [
			{
				label: __( 'Try again', 'kntnt-global-styles' ),
				onClick: () => refreshPreview(),
			},
		],
		[ refreshPreview ]
	);
	if ( ! error ) {
		return null;
	}
	return isInWorkspace ? (
		<Notice status="warning" isDismissible={ false } actions={ actions }>
			{ error }
		</Notice>
	) : (
		<EditorNotice
			status="warning"
			topic="preview"
			message={ error }
			actions={ actions }
		/>
	);
}
