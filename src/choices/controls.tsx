import { useId } from '@wordpress/element';
import { __, _x } from '@wordpress/i18n';
import type { Terms } from '../store/types';
import type { Change } from '../ui/use-block-classes';

/** A group stands in a row if it has no more options than this, and no longer label. */
const MOST_IN_A_ROW = 6;
const LONGEST_IN_A_ROW = 16;

interface Props {
	group: Terms;
	labelOf: ( name: string ) => string;
	/** The classes that any of the blocks has, and those that all have. */
	classes: string[];
	shared: string[];
	isText?: boolean;
	onTry?: ( change?: Change ) => void;
	onChoose: ( change: Change ) => void;
	/** Gets the group's heading when the focus comes, and nothing when it goes. */
	onFocus: ( heading?: string ) => void;
}

function Fieldset( {
	group,
	labelOf,
	onFocus,
	help,
	role,
	children,
}: Props & {
	help?: string;
	role?: string;
	children: React.ReactNode;
} ): JSX.Element {
	const id = useId();
	const isRow =
		group.classes.length <= MOST_IN_A_ROW &&
		group.classes.every(
			( name ) => labelOf( name ).length <= LONGEST_IN_A_ROW
		);

	const rowClass = group.choose === 'one' ? 'is-row' : 'is-inline';

	return (
		<fieldset
			role={ role }
			aria-describedby={ help && id }
			className="kntnt-global-styles-choices"
			onFocus={ ( { target } ) => {
				// The arrow keys do not scroll a radio out from under the class field.
				if ( target.matches( ':focus-visible' ) ) {
					target.scrollIntoView( { block: 'nearest' } );
				}
				onFocus( group.name );
			} }
			onBlur={ () => onFocus() }
		>
			<legend>
				<bdi>{ group.name }</bdi>
			</legend>
			<div className={ isRow ? rowClass : undefined }>{ children }</div>
			{ help && <p id={ id }>{ help }</p> }
		</fieldset>
	);
}

/** Core's controls can neither tell what is pointed at, nor show content that has two classes of a radio group. */
function Option( {
	label,
	change,
	onTry,
	isMixed = false,
	...input
}: React.InputHTMLAttributes< HTMLInputElement > & {
	label: string;
	/** What the block shows while the pointer is here. */
	change: Change;
	onTry: Props[ 'onTry' ];
	isMixed?: boolean;
} ): JSX.Element {
	const id = useId();

	return (
		<div
			// A finger does not point, and would leave the change shown.
			onPointerEnter={ ( { pointerType } ) =>
				pointerType !== 'touch' && onTry?.( change )
			}
			onPointerLeave={ () => onTry?.() }
		>
			<input
				{ ...input }
				id={ id }
				ref={ ( element ) =>
					element && ( element.indeterminate = isMixed )
				}
			/>
			<label htmlFor={ id }>{ label }</label>
		</div>
	);
}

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

export function Radios( props: Props ): JSX.Element {
	const { isText, group, labelOf, classes, shared, onTry, onChoose } = props;
	const id = useId();
	const had = group.classes.filter( ( name ) => classes.includes( name ) );
	const checked = had.filter( ( name ) => shared.includes( name ) );

	function renderRadio( name = '' ): JSX.Element {
		const change: Change = name ? [ [ name ], [] ] : [ [], group.classes ];
		const isChecked = name ? checked.includes( name ) : ! had.length;
		const hasRivals = isChecked && had.length > 1;

		return (
			<Option
				key={ name }
				type="radio"
				label={
					name
						? labelOf( name )
						: _x(
								'None',
								'no class of a group',
								'kntnt-global-styles'
							)
				}
				change={ change }
				onTry={ onTry }
				// The browser checks one radio of each name.
				name={ checked.indexOf( name ) > 0 ? id + name : id }
				checked={ isChecked }
				onChange={ () => onChoose( change ) }
				// One that is checked has no change event.
				onClick={ () => hasRivals && onChoose( change ) }
				onKeyUp={ ( { key } ) =>
					hasRivals && key === ' ' && onChoose( change )
				}
			/>
		);
	}

	return (
		<Fieldset
			{ ...props }
			role="radiogroup"
			help={ helpFor( had, checked, isText ) }
		>
			{ renderRadio() }
			{ group.classes.map( ( name ) => renderRadio( name ) ) }
		</Fieldset>
	);
}

export function Checkboxes( props: Props ): JSX.Element {
	const { group, labelOf, classes, shared, onTry, onChoose } = props;

	return (
		<Fieldset { ...props }>
			{ group.classes.map( ( name ) => (
				<Option
					key={ name }
					type="checkbox"
					label={ labelOf( name ) }
					change={ [ [ name ], [] ] }
					onTry={ onTry }
					checked={ shared.includes( name ) }
					isMixed={
						classes.includes( name ) && ! shared.includes( name )
					}
					onChange={ ( { target } ) =>
						onChoose(
							target.checked ? [ [ name ], [] ] : [ [], [ name ] ]
						)
					}
				/>
			) ) }
		</Fieldset>
	);
}
