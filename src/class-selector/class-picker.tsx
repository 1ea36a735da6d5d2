import { Button } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { __, _n } from '@wordpress/i18n';
import { store } from '../store';
import { sprintf } from '../wordpress/sprintf';
import { ClassField } from './class-field';
import { ClassToken } from './class-token';
import { useUnknownClasses } from './use-unknown-classes';

const NO_BLOCKS: string[] = [];

/** If the field lost focus its list would close, and move the button away in the middle of a click. */
const keepFocus = ( event: React.MouseEvent ): void => event.preventDefault();

interface Props {
	classes: string[];
	/** Those that all of what is selected has. */
	shared?: string[];
	change: ( add: string[], remove: string[] ) => void;
	/** The blocks that show a suggestion while it is highlighted. */
	clientIds?: string[];
	/** Buttons to go beside the label. */
	actions?: React.ReactNode;
}

/** The class field with the site's suggestions, for blocks, text and the body alike. */
export function ClassPicker( {
	classes,
	shared = classes,
	change,
	clientIds = NO_BLOCKS,
	actions,
}: Props ): JSX.Element {
	const unknown = useUnknownClasses( classes );
	const { open } = useDispatch( store );
	const { canEdit, suggestions, groups } = useSelect(
		( select ) => ( {
			canEdit: select( store ).canEdit(),
			suggestions: select( store ).getSuggestions(),
			groups: select( store ).getGroups(),
		} ),
		[]
	);
	const [ firstUnknown ] = unknown;
	return (
		<div className="kntnt-global-styles-picker">
			<ClassField
				clientIds={ clientIds }
				classes={ classes }
				applied={ shared }
				suggestions={ suggestions }
				groups={ groups }
				onChange={ change }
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
					{ actions }
				</div>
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
