import { Button, PanelBody } from '@wordpress/components';
import { useCopyToClipboard } from '@wordpress/compose';
import { useDispatch, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { notify } from '../wordpress/notices';
import { store } from '../store';
import { ClassPicker } from './class-picker';
import { useIsMovable } from './move-menu-item';
import { useBlockClasses } from './use-block-classes';
import './class-panel.css';

interface Props {
	clientIds: string[];
}

function PanelContent( { clientIds }: Props ): JSX.Element {
	const { classes, shared, change } = useBlockClasses( clientIds );
	const isMovable = useIsMovable( clientIds );
	const { open, copyClasses, setMoving } = useDispatch( store );
	const { canEdit, copied } = useSelect(
		( select ) => ( {
			canEdit: select( store ).canEdit(),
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
		<ClassPicker
			clientIds={ clientIds }
			classes={ classes }
			shared={ shared }
			change={ change }
		>
			{ isMovable && (
				<Button
					size="compact"
					variant="secondary"
					aria-haspopup="dialog"
					className="kntnt-global-styles-panel__move"
					onClick={ () => setMoving( clientIds[ 0 ]! ) }
				>
					{ __( 'Move styles to a class', 'kntnt-global-styles' ) }
				</Button>
			) }
			<div className="kntnt-global-styles-panel__actions">
				{ canEdit && (
					<Button
						variant="link"
						aria-haspopup="dialog"
						onClick={ () => open() }
					>
						{ __( 'Edit Global Styles', 'kntnt-global-styles' ) }
					</Button>
				) }
				<Button
					ref={ classes.length ? copyButton : null }
					size="small"
					variant="tertiary"
					aria-label={ __( 'Copy classes', 'kntnt-global-styles' ) }
					disabled={ ! classes.length }
					accessibleWhenDisabled
					onClick={ () => copyClasses( classes ) }
				>
					{ __( 'Copy', 'kntnt-global-styles' ) }
				</Button>
				<Button
					size="small"
					variant="tertiary"
					aria-label={ __( 'Paste classes', 'kntnt-global-styles' ) }
					disabled={ ! copied.length }
					accessibleWhenDisabled
					onClick={ () => change( copied, [] ) }
				>
					{ __( 'Paste', 'kntnt-global-styles' ) }
				</Button>
			</div>
		</ClassPicker>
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
