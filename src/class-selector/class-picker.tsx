import { Button } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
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
	/** Buttons to go below the field. */
	children?: React.ReactNode;
}

/** The class field with the site's suggestions, for blocks, text and the body alike. */
export function ClassPicker( {
	classes,
	shared = classes,
	change,
	clientIds = NO_BLOCKS,
	children,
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
	return (
		<>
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
			<div role="presentation" onMouseDown={ keepFocus }>
				{ unknown.map( ( name ) => (
					<p
						key={ name }
						className="kntnt-global-styles-panel__unknown"
					>
						{ sprintf(
							/* translators: %s: a class name. */
							__( 'Unknown class “%s”.', 'kntnt-global-styles' ),
							name
						) }{ ' ' }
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
									name
								) }
								onClick={ () => open( { name, create: true } ) }
							>
								{ __( 'Create rule', 'kntnt-global-styles' ) }
							</Button>
						) }
					</p>
				) ) }
				{ children }
			</div>
		</>
	);
}
