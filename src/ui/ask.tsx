/**
 * Questions from code that is no component. A dialog closes any other that it is not inside,
 * so the workspace shows them while it is open.
 */
import { createRoot, useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { ConfirmDialog } from './confirm-dialog';

interface Question {
	title?: string;
	text: string;
	confirmLabel: string;
	cancelLabel?: string;
}

type Show = ( dialog: JSX.Element | null ) => void;

let showInWorkspace: Show | undefined;
let showAlone: Show | undefined;
let dismissLast: ( () => void ) | undefined;

function aloneShower(): Show {
	const root = createRoot( document.createElement( 'div' ) );
	return ( dialog ) => root.render( dialog );
}

/** Asks before something is lost, and tells whether to go ahead. A question that is still open counts as declined. */
export function ask( {
	text,
	cancelLabel = __( 'Keep editing', 'kntnt-global-styles' ),
	...labels
}: Question ): Promise< boolean > {
	dismissLast?.();
	const show = showInWorkspace ?? ( showAlone ??= aloneShower() );
	return new Promise( ( resolve ) => {
		function answer( isConfirmed: boolean ): void {
			dismissLast = undefined;
			show( null );
			resolve( isConfirmed );
		}
		dismissLast = () => answer( false );
		show(
			<ConfirmDialog
				{ ...labels }
				cancelLabel={ cancelLabel }
				onConfirm={ () => answer( true ) }
				onCancel={ dismissLast }
			>
				{ text }
			</ConfirmDialog>
		);
	} );
}

/** The place for questions inside the workspace. */
export function Questions(): JSX.Element | null {
	const [ dialog, setDialog ] = useState< JSX.Element | null >( null );
	useEffect( () => {
		showInWorkspace = setDialog;
		return () => {
			showInWorkspace = undefined;
			dismissLast?.();
		};
	}, [] );
	return dialog;
}
