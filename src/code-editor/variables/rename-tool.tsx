import { speak } from '@wordpress/a11y';
import { Button, Notice, TextControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n } from '@wordpress/i18n';
import { renamingVariable } from '../../css/edits/words';
import { sprintf } from '../../wordpress/sprintf';
import type { CssEditor } from '../use-css-editor';
import type { Variables } from './variables';

function objection(
	from: string,
	to: string,
	{ own, ofTheme }: Variables
): string | undefined {
	if ( from in ofTheme ) {
		return __(
			'The theme defines this variable, so it cannot be renamed here.',
			'kntnt-global-styles'
		);
	}
	if ( ! /^--[\p{L}\p{N}_-]+$/u.test( to ) ) {
		return __(
			'A name has letters, digits, hyphens and underscores.',
			'kntnt-global-styles'
		);
	}
	// To give a misspelt use the name that was meant merges nothing.
	if (
		to !== from &&
		own.has( from ) &&
		( own.has( to ) || to in ofTheme )
	) {
		return sprintf(
			/* translators: %s: a variable, such as "--brand". */
			__( '%s exists already.', 'kntnt-global-styles' ),
			to
		);
	}
}

/** Renames a variable throughout the text, in one undo step. */
export function RenameTool( {
	editor: { getSheet, apply, variables },
	name,
	onDone,
}: {
	editor: CssEditor;
	name: string;
	onDone: () => void;
} ): JSX.Element {
	const [ typed, setTyped ] = useState( name );
	const [ error, setError ] = useState< string >();

	function rename( event: React.FormEvent ): void {
		event.preventDefault();
		const to = typed.trim().replace( /^-{0,2}/, '--' );
		const refusal = objection( name, to, variables );
		setError( refusal );
		if ( refusal ) {
			return;
		}
		const edit = renamingVariable( getSheet(), name, to );
		const { changes } = edit;
		onDone();
		if ( ! apply( edit ) ) {
			return;
		}
		speak(
			sprintf(
				/* translators: %d: a number. */
				_n(
					'Renamed in %d place.',
					'Renamed in %d places.',
					changes.length,
					'kntnt-global-styles'
				),
				changes.length
			)
		);
	}

	return (
		<form className="kntnt-global-styles-tool__form" onSubmit={ rename }>
			<TextControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				dir="ltr"
				autoComplete="off"
				label={ __( 'New name', 'kntnt-global-styles' ) }
				help={ __(
					'It changes in this stylesheet alone.',
					'kntnt-global-styles'
				) }
				value={ typed }
				onChange={ setTyped }
				onFocus={ ( { target } ) => target.select() }
			/>
			{ error && (
				<Notice status="error" isDismissible={ false }>
					{ error }
				</Notice>
			) }
			<Button __next40pxDefaultSize type="submit" variant="primary">
				{ __( 'Rename', 'kntnt-global-styles' ) }
			</Button>
		</form>
	);
}
