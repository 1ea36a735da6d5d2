import { Button, TextControl } from '@wordpress/components';
import { useRefEffect } from '@wordpress/compose';
import { useId } from '@wordpress/element';

interface Props {
	label: string;
	action: string;
	value: string;
	/** Names to suggest. */
	choices?: string[];
	isBusy?: boolean;
	onChange: ( value: string ) => void;
	onSubmit: () => void;
}

/** Asks for a class name, and takes the focus to do so. */
export function NameForm( {
	label,
	action,
	value,
	choices = [],
	isBusy,
	onChange,
	onSubmit,
}: Props ): JSX.Element {
	const listId = useId();
	const focusHere = useRefEffect(
		( field: HTMLInputElement ) => field.focus(),
		[]
	);
	return (
		<form
			className="kntnt-global-styles-row is-form"
			onSubmit={ ( event ) => {
				event.preventDefault();
				onSubmit();
			} }
		>
			<TextControl
				ref={ focusHere }
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				dir="ltr"
				autoComplete="off"
				list={ choices.length ? listId : undefined }
				label={ label }
				value={ value }
				onChange={ onChange }
			/>
			<datalist id={ listId }>
				{ choices
					.filter( ( each ) => each.includes( value ) )
					.slice( 0, 50 )
					.map( ( each ) => (
						<option key={ each } value={ each } />
					) ) }
			</datalist>
			<Button
				__next40pxDefaultSize
				type="submit"
				variant="secondary"
				isBusy={ isBusy }
			>
				{ action }
			</Button>
		</form>
	);
}
