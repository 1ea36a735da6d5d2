import { speak } from '@wordpress/a11y';
import { Button, Notice } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import { useTask } from '../ui/use-task';
import { remove } from '../wordpress/api';
import { sprintf } from '../wordpress/sprintf';
import { DetailHeader } from './detail-header';
import { ItemSection } from './item-list';
import { Places } from './places';
import type { Job } from './rename-run';
import type { OldName } from './types';
import { useMentions } from './use-mentions';

interface Props {
	oldName: OldName;
	onBack: () => void;
	onRetired: () => void;
	onRename: ( job: Job ) => void;
}

/** Shows where an old name is still mentioned, and then retires it. */
export function RetireView( {
	oldName: { name, to, defined },
	onBack,
	onRetired,
	onRename,
}: Props ): JSX.Element {
	const { items, hidden, isSearching, status } = useMentions( name, to );
	const { run, isBusy, notice } = useTask();
	const { refreshPreview } = useDispatch( store );
	const canRenameMore =
		! defined && items.some( ( { obstacle } ) => ! obstacle );

	async function retire(): Promise< void > {
		await remove( `/old-names?${ new URLSearchParams( { name } ) }` );
		refreshPreview();
		speak(
			sprintf(
				/* translators: %s: a class name. */
				__( 'Retired “%s”.', 'kntnt-global-styles' ),
				name
			)
		);
		onRetired();
	}

	return (
		<div className="kntnt-global-styles-stack kntnt-global-styles-class">
			<DetailHeader title={ name } onBack={ onBack } />
			<Notice
				status={ items.length || hidden.length ? 'warning' : 'info' }
				isDismissible={ false }
			>
				{ sprintf(
					/* translators: 1: the old class name, 2: the new one. */
					__(
						'Once retired, “%1$s” is no longer styled as “%2$s”. Cached pages, revisions and open editors are not searched, and may have it too.',
						'kntnt-global-styles'
					),
					name,
					to
				) }
			</Notice>
			{ notice }
			<div className="kntnt-global-styles-row">
				<Button
					__next40pxDefaultSize
					variant="primary"
					isDestructive
					isBusy={ isBusy }
					disabled={ isSearching || isBusy }
					accessibleWhenDisabled
					onClick={ () => run( retire ) }
				>
					{ __( 'Retire', 'kntnt-global-styles' ) }
				</Button>
				{ canRenameMore && (
					<Button
						__next40pxDefaultSize
						variant="secondary"
						onClick={ () =>
							onRename( { from: name, to, merge: true } )
						}
					>
						{ __(
							'Rename what can be changed',
							'kntnt-global-styles'
						) }
					</Button>
				) }
			</div>
			{ status }
			<Places>
				<ItemSection
					title={ __( 'Still mentioned in', 'kntnt-global-styles' ) }
					items={ items }
					hidden={ hidden.length }
				/>
			</Places>
		</div>
	);
}
