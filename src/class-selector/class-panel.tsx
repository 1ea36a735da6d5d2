import { Button, PanelBody } from '@wordpress/components';
import { useCopyToClipboard } from '@wordpress/compose';
import { useDispatch, useSelect } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { notify } from '../wordpress/notices';
import { store } from '../store';
import { ClassField } from './class-field';
import { ClassToken } from './class-token';
import { useBlockClasses } from './use-block-classes';
import { useUnknownClasses } from './use-unknown-classes';
import './class-panel.css';

interface Props {
	clientIds: string[];
}

/** If the field lost focus its list would close, and move the button away in the middle of a click. */
const keepFocus = ( event: React.MouseEvent ): void => event.preventDefault();

function PanelContent( { clientIds }: Props ): JSX.Element {
	const { classes, shared, change } = useBlockClasses( clientIds );
	const unknown = useUnknownClasses( classes );
	const { open, copyClasses } = useDispatch( store );
	const { canEdit, suggestions, copied } = useSelect(
		( select ) => ( {
			canEdit: select( store ).canEdit(),
			suggestions: select( store ).getSuggestions(),
			copied: select( store ).getCopied(),
		} ),
		[]
	);
	const copyButton = useCopyToClipboard< HTMLButtonElement >(
		classes.join( ' ' ),
		() =>
			notify(
				'success',
				'copy',
				__( 'Classes copied.', 'kntnt-global-styles' )
			)
	);

	return (
		<>
			<ClassField
				clientIds={ clientIds }
				classes={ classes }
				applied={ shared }
				suggestions={ suggestions }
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
				<div className="kntnt-global-styles-panel__actions">
					{ canEdit && (
						<Button
							variant="link"
							aria-haspopup="dialog"
							onClick={ () => open() }
						>
							{ __(
								'Edit Global Styles',
								'kntnt-global-styles'
							) }
						</Button>
					) }
					<Button
						ref={ classes.length ? copyButton : null }
						size="small"
						variant="tertiary"
						aria-label={ __(
							'Copy classes',
							'kntnt-global-styles'
						) }
						disabled={ ! classes.length }
						accessibleWhenDisabled
						onClick={ () => copyClasses( classes ) }
					>
						{ __( 'Copy', 'kntnt-global-styles' ) }
					</Button>
					<Button
						size="small"
						variant="tertiary"
						aria-label={ __(
							'Paste classes',
							'kntnt-global-styles'
						) }
						disabled={ ! copied.length }
						accessibleWhenDisabled
						onClick={ () => change( copied, [] ) }
					>
						{ __( 'Paste', 'kntnt-global-styles' ) }
					</Button>
				</div>
			</div>
		</>
	);
}

export function ClassPanel( { clientIds }: Props ): JSX.Element {
	return (
		<PanelBody
			title={ __( 'Global Styles', 'kntnt-global-styles' ) }
			className="kntnt-global-styles-panel"
		>
			<PanelContent key={ clientIds.join() } clientIds={ clientIds } />
		</PanelBody>
	);
}
