import { Notice } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { request } from '../wordpress/api';
import { messageOf } from '../wordpress/message-of';
import { store } from '../store';
import { followRename } from './follow-rename';
import { Meter, type Progress } from '../ui/index-progress';
import { sprintf } from '../wordpress/sprintf';
import type { Item, Names } from './types';
import { ItemList } from './item-list';
import { publishing } from '../draft';

interface Step extends Progress {
	changed: number;
	skipped: number;
	finished: boolean;
	items: ( Item & { changed: boolean } )[];
}

export interface Job extends Names {
	merge: boolean;
}

/** Runs a rename to its end, also if the modal is closed meanwhile, and reports on it. */
export function RenameRun( {
	job,
	onEnd,
}: {
	job: Job;
	onEnd: () => void;
} ): JSX.Element {
	const { refreshPreview } = useDispatch( store );
	const [ state, setState ] = useState<
		Partial< Step > & { error?: string; isOver?: boolean }
	>( {} );

	useEffect( () => {
		const items: Step[ 'items' ] = [];
		setState( {} );
		async function run(): Promise< void > {
			try {
				for ( let isFinished = false; ! isFinished; ) {
					const step = await request< Step >( '/rename', job );
					items.push( ...step.items );
					setState( { ...step, items } );
					isFinished = step.finished;
				}
			} finally {
				await publishing.refresh();
				refreshPreview();
			}
			await followRename(
				job,
				items.filter( ( item ) => item.changed )
			);
		}
		run()
			.then( () => undefined, messageOf )
			.then( ( error ) => {
				setState( ( last ) => ( { ...last, error, isOver: true } ) );
				onEnd();
			} );
	}, [ job, refreshPreview, onEnd ] );

	const {
		done = 0,
		total = 0,
		changed = 0,
		skipped = 0,
		items = [],
		error,
		isOver,
	} = state;
	if ( ! isOver ) {
		return (
			<Meter
				done={ done }
				total={ total }
				label={ __( 'Renaming', 'kntnt-global-styles' ) }
			/>
		);
	}
	const message =
		error ??
		sprintf(
			/* translators: 1: the old class name, 2: the new one, 3, 4: numbers of posts, widgets and templates. */
			__(
				'Renamed “%1$s” to “%2$s”. Pieces of content changed: %3$d. Left with the old name, and still styled: %4$d.',
				'kntnt-global-styles'
			),
			job.from,
			job.to,
			changed,
			skipped
		);
	const status = skipped ? 'warning' : 'success';
	return (
		<Notice
			status={ error ? 'error' : status }
			isDismissible={ false }
			spokenMessage={ message }
		>
			{ message }{ ' ' }
			{ ! error &&
				__(
					'The old name stays styled everywhere until you retire it.',
					'kntnt-global-styles'
				) }
			{ skipped > 0 && (
				<div
					className="kntnt-global-styles-skipped"
					role="group"
					aria-label={ __( 'Cannot change', 'kntnt-global-styles' ) }
					tabIndex={ 0 }
				>
					<ItemList
						items={ items.filter( ( { obstacle } ) => obstacle ) }
						withObstacles
					/>
				</div>
			) }
		</Notice>
	);
}
