import { Button } from '@wordpress/components';
import { useDispatch, useRegistry, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { publish } from '../draft/publish';
import { store } from '../store';
import { ReviewButton } from './reviewing';
import type { TabChoice } from './tabs';

function statusOf( isSaving: boolean, hasDraft: boolean ): string {
	if ( isSaving ) {
		return __( 'Saving…', 'kntnt-global-styles' );
	}
	return hasDraft
		? __( 'Unsaved changes', 'kntnt-global-styles' )
		: __( 'Published', 'kntnt-global-styles' );
}

/** Whether visitors have the text that the workspace shows. */
function Status(): JSX.Element {
	const status = useSelect(
		( select ) =>
			statusOf( select( store ).isSaving(), select( store ).hasDraft() ),
		[]
	);
	return (
		<span role="status" className="kntnt-global-styles-modal__status">
			{ status }
		</span>
	);
}

function PublishButton( {
	size,
	onClick,
}: {
	size?: 'compact';
	onClick: () => void;
} ): JSX.Element {
	const isSaving = useSelect( ( select ) => select( store ).isSaving(), [] );
	return (
		<Button
			__next40pxDefaultSize
			size={ size }
			variant="primary"
			isBusy={ isSaving }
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
			<Status />
		</>
	);
}

export function ModalFooter( {
	choice,
	onCancel,
}: {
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
			<Status />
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
