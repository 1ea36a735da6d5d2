import { CheckboxControl } from '@wordpress/components';
import { useId } from '@wordpress/element';
import { __, _x } from '@wordpress/i18n';
import type { Terms } from '../store/types';
import type { Change } from '../ui/use-block-classes';

interface Props {
	group: Terms;
	labelOf: ( name: string ) => string;
	/** The classes that any of the blocks has, and those that all have. */
	classes: string[];
	shared: string[];
	isText?: boolean;
	onTry?: ( change?: Change ) => void;
	onChoose: ( change: Change ) => void;
}

function Fieldset( {
	legend,
	help,
	role,
	children,
}: {
	legend: string;
	help?: string;
	role?: string;
	children: React.ReactNode;
} ): JSX.Element {
	const id = useId();
	return (
		<fieldset
			role={ role }
			aria-describedby={ help && id }
			className="kntnt-global-styles-choices"
		>
			<legend>
				<bdi>{ legend }</bdi>
			</legend>
			{ children }
			{ help && <p id={ id }>{ help }</p> }
		</fieldset>
	);
}

/** A finger does not point, and would leave the change shown. */
const pointing = (
	onTry: Props[ 'onTry' ],
	change: Change
): React.DOMAttributes< Element > => ( {
	onPointerEnter: ( { pointerType } ) =>
		pointerType !== 'touch' && onTry?.( change ),
	onPointerLeave: () => onTry?.(),
} );

function helpFor(
	had: string[],
	checked: string[],
	isText?: boolean
): string | undefined {
	if ( had.length > checked.length ) {
		return isText
			? __( 'The selected text differs.', 'kntnt-global-styles' )
			: __( 'The selected blocks differ.', 'kntnt-global-styles' );
	}
	return checked.length > 1
		? __(
				'More than one is set. Choosing one removes the others.',
				'kntnt-global-styles'
			)
		: undefined;
}

/** Core's RadioControl can neither tell what is pointed at, nor show content that has two of the classes. */
export function Radios( {
	isText,
	group,
	labelOf,
	classes,
	shared,
	onTry,
	onChoose,
}: Props ): JSX.Element {
	const id = useId();
	const had = group.classes.filter( ( name ) => classes.includes( name ) );
	const checked = had.filter( ( name ) => shared.includes( name ) );

	function renderRadio( name = '' ): JSX.Element {
		const change: Change = name ? [ [ name ], [] ] : [ [], group.classes ];
		const isChecked = name ? checked.includes( name ) : ! had.length;
		const hasRivals = isChecked && had.length > 1;
		const inputId = `${ id }-${ group.classes.indexOf( name ) }`;
		return (
			<div
				key={ name }
				className="components-radio-control__option"
				{ ...pointing( onTry, change ) }
			>
				<input
					id={ inputId }
					type="radio"
					className="components-radio-control__input"
					// The browser checks one radio of each name.
					name={ checked.indexOf( name ) > 0 ? inputId : id }
					checked={ isChecked }
					onChange={ () => onChoose( change ) }
					// One that is checked has no change event.
					onClick={ () => hasRivals && onChoose( change ) }
					onKeyUp={ ( { key } ) =>
						hasRivals && key === ' ' && onChoose( change )
					}
				/>
				<label
					htmlFor={ inputId }
					className="components-radio-control__label"
				>
					{ name
						? labelOf( name )
						: _x(
								'None',
								'no class of a group',
								'kntnt-global-styles'
							) }
				</label>
			</div>
		);
	}

	return (
		<Fieldset
			role="radiogroup"
			legend={ group.name }
			help={ helpFor( had, checked, isText ) }
		>
			{ renderRadio() }
			{ group.classes.map( ( name ) => renderRadio( name ) ) }
		</Fieldset>
	);
}

export function Checkboxes( {
	group,
	labelOf,
	classes,
	shared,
	onTry,
	onChoose,
}: Props ): JSX.Element {
	return (
		<Fieldset legend={ group.name }>
			{ group.classes.map( ( name ) => (
				<div key={ name } { ...pointing( onTry, [ [ name ], [] ] ) }>
					<CheckboxControl
						__nextHasNoMarginBottom
						label={ labelOf( name ) }
						checked={ shared.includes( name ) }
						indeterminate={
							classes.includes( name ) &&
							! shared.includes( name )
						}
						onChange={ ( isOn ) =>
							onChoose(
								isOn ? [ [ name ], [] ] : [ [], [ name ] ]
							)
						}
					/>
				</div>
			) ) }
		</Fieldset>
	);
}
