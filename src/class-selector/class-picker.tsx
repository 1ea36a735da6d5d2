import { Button } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useMemo, useState } from '@wordpress/element';
import { __, _n } from '@wordpress/i18n';
import { store } from '../store';
import { suitedTo } from '../store/terms';
import type { Classes } from '../ui/use-block-classes';
import { sprintf } from '../wordpress/sprintf';
import { ClassField } from './class-field';
import { ClassToken } from './class-token';
import { useUnknownClasses } from './use-unknown-classes';

const NO_BLOCKS: string[] = [];

/** If the field lost focus its list would close, and move the button away in the middle of a click. */
const keepFocus = ( event: React.MouseEvent ): void => event.preventDefault();

interface Props extends Classes {
	/** The blocks that show a suggestion while it is highlighted. */
	clientIds?: string[];
	/** Buttons to go beside the label, given the way to add classes. */
	actions?: ( add: ( names: string[] ) => void ) => JSX.Element;
}

/** The class field with the site's suggestions, for blocks, text and the body alike. */
export function ClassPicker( {
	places,
	classes,
	shared = classes,
	lists,
	change,
	clientIds = NO_BLOCKS,
	actions,
}: Props ): JSX.Element {
	const unknown = useUnknownClasses( classes );
	const { open } = useDispatch( store );
	const { canEdit, isHintedOnly, all, groups, terms } = useSelect(
		( select ) => ( {
			canEdit: select( store ).canEdit(),
			isHintedOnly: select( store ).getSite().isHintedOnly,
			all: select( store ).getSuggestions(),
			groups: select( store ).getGroups(),
			terms: select( store ).getTerms(),
		} ),
		[]
	);
	const suggestions = useMemo(
		() => suitedTo( places, lists ?? [ classes ], all, terms ),
		[ places, lists, classes, all, terms ]
	);
	const [ refused, setRefused ] = useState< string[] >( [] );

	/** Gives those that it added. */
	function add( names: string[] ): string[] {
		const allowed = names.filter(
			( name ) =>
				! isHintedOnly ||
				shared.includes( name ) ||
				suggestions.some( ( each ) => each.name === name )
		);
		setRefused( names.filter( ( name ) => ! allowed.includes( name ) ) );
		if ( allowed.length ) {
			change( allowed, [] );
		}
		return allowed;
	}

	const [ firstUnknown ] = unknown;
	return (
		<div className="kntnt-global-styles-picker">
			<ClassField
				clientIds={ clientIds }
				classes={ classes }
				applied={ shared }
				suggestions={ suggestions }
				groups={ groups }
				isHintedOnly={ isHintedOnly }
				onAdd={ add }
				onRemove={ ( name ) => change( [], [ name ] ) }
				renderToken={ ( name, remove ) => (
					<ClassToken
						key={ name }
						name={ name }
						isUnknown={ unknown.includes( name ) }
						isPartial={ ! shared.includes( name ) }
						onShowRule={
							canEdit
								? () => open( { name, create: false } )
								: undefined
						}
						onRemove={ remove }
					/>
				) }
			/>
			{ actions && (
				<div
					role="presentation"
					className="kntnt-global-styles-picker__actions"
					onMouseDown={ keepFocus }
				>
					{ actions( add ) }
				</div>
			) }
			{ refused.length > 0 && (
				<p role="alert" className="kntnt-global-styles-picker__refusal">
					{ sprintf(
						/* translators: %s: one or more class names. */
						__(
							'“%s” was not added. This site lets you add only the classes that are suggested here.',
							'kntnt-global-styles'
						),
						refused.join( ' ' )
					) }
				</p>
			) }
			{ firstUnknown && (
				<p
					role="presentation"
					className="kntnt-global-styles-picker__note"
					onMouseDown={ keepFocus }
				>
					<span>
						{ sprintf(
							/* translators: %s: one or more class names. */
							_n(
								'Unknown class “%s”.',
								'Unknown classes “%s”.',
								unknown.length,
								'kntnt-global-styles'
							),
							unknown.join( ' ' )
						) }
					</span>
					{ canEdit && (
						<Button
							variant="link"
							aria-haspopup="dialog"
							aria-label={ sprintf(
								/* translators: %s: a class name. */
								__(
									'Create rule for %s',
									'kntnt-global-styles'
								),
								firstUnknown
							) }
							onClick={ () =>
								open( { name: firstUnknown, create: true } )
							}
						>
							{ __( 'Create rule', 'kntnt-global-styles' ) }
						</Button>
					) }
				</p>
			) }
		</div>
	);
}
