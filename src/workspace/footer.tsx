import { Button } from '@wordpress/components';
import { useDispatch, useRegistry, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import type { CssEditor } from '../code-editor/use-css-editor';
import { publishing } from '../draft';
import { publish } from '../draft/publish';
import { store } from '../store';
import { ReviewButton } from './reviewing';
import type { TabChoice } from './tabs';
import { Status } from './status';

function PublishButton( {
	size,
	onClick,
}: {
	size?: 'compact';
	onClick: () => void;
} ): JSX.Element {
	const { isSaving, isIdle } = useSelect(
		( select ) => ( {
			isSaving: select( store ).isSaving(),
			isIdle: ! publishing.hasWork || !! select( store ).getConflict(),
		} ),
		[]
	);
	return (
		<Button
			__next40pxDefaultSize
			size={ size }
			variant={ isIdle ? 'secondary' : 'primary' }
			isBusy={ isSaving }
			disabled={ isIdle }
			accessibleWhenDisabled
			onClick={ onClick }
		>
			{ __( 'Publish CSS', 'kntnt-global-styles' ) }
		</Button>
	);
}

/** The tabs on which the text is in sight. */
const TEXT_TABS = [ 'code', 'block' ];

/** On other tabs, the buttons would seem to save what is on them. */
const useHasTextToPublish = ( tab: string ): boolean =>
	useSelect(
		( select ) => select( store ).hasDraft() || select( store ).isSaving(),
		[]
	) || TEXT_TABS.includes( tab );

/** For a workspace that stays open, where what is typed is the draft at once. */
export function PublishBar( { choice }: { choice: TabChoice } ): JSX.Element {
	return (
		<>
			{ useHasTextToPublish( choice.name ) && (
				<PublishButton size="compact" onClick={ () => publish() } />
			) }
			<ReviewButton
				size="compact"
				onClick={ () => choice.show( 'review' ) }
			/>
		</>
	);
}

export function ModalFooter( {
	editor,
	choice,
	onCancel,
}: {
	editor: CssEditor;
	choice: TabChoice;
	onCancel: () => void;
} ): JSX.Element {
	const { close } = useDispatch( store );
	const hasText = useHasTextToPublish( choice.name );
	const registry = useRegistry();

	async function publishAndClose(): Promise< void > {
		if ( ( await publish() ) && ! registry.select( store ).hasDraft() ) {
			close();
		}
	}

	return (
		<div className="kntnt-global-styles-modal__footer">
			<Status editor={ editor } choice={ choice } />
			<ReviewButton onClick={ () => choice.show( 'review' ) } />
			<Button
				__next40pxDefaultSize
				variant="tertiary"
				onClick={ onCancel }
			>
				{ __( 'Cancel', 'kntnt-global-styles' ) }
			</Button>
			{ hasText && (
				<>
					<Button
						__next40pxDefaultSize
						variant="secondary"
						onClick={ () => close() }
					>
						{ __( 'Update Preview', 'kntnt-global-styles' ) }
					</Button>
					<PublishButton onClick={ publishAndClose } />
				</>
			) }
		</div>
	);
}
