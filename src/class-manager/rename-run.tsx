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
	/** The renames that follow it, one after another. */
	parts?: Job[];
}

/** Content that has several of the classes counts once. */
const distinct = ( items: Item[] ): Item[] => [
	...new Map(
		items.map( ( item ) => [ `${ item.type } ${ item.id }`, item ] )
	).values(),
];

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
		Partial< Step > & { error?: string; isOver?: boolean; left?: Names[] }
	>( {} );

	useEffect( () => {
		const all = [ job, ...( job.parts ?? [] ) ];
		const items: Step[ 'items' ] = [];
		const finished: Step[] = [];
		setState( {} );

		async function rename( { from, to, merge }: Job ): Promise< void > {
			// The server keeps those that follow, in case this page is closed.
			const next = all.slice( finished.length + 1 );
			const start = items.length;
			for ( let isFinished = false; ! isFinished; ) {
				const step = await request< Step >( '/rename', {
					from,
					to,
					merge,
					next,
				} );
				items.push( ...step.items );
				const left = items.filter( ( { obstacle } ) => obstacle );
				const repeated = left.length - distinct( left ).length;
				setState( {
					...step,
					items,
					changed: finished.length
						? distinct( items.filter( ( { changed } ) => changed ) )
								.length
						: step.changed,
					skipped:
						finished.reduce(
							( sum, each ) => sum + each.skipped,
							step.skipped
						) - repeated,
				} );
				isFinished = step.finished;
				if ( isFinished ) {
					finished.push( { ...step, items: items.slice( start ) } );
				}
			}
		}

		async function run(): Promise< void > {
			try {
				for ( const names of all ) {
					await rename( names );
				}
			} finally {
				setState( ( last ) => ( {
					...last,
					left: all.slice( finished.length ),
				} ) );
				await publishing.refresh();
				refreshPreview();
				for ( const [ index, step ] of finished.entries() ) {
					const { from, to } = all[ index ]!;
					await followRename(
						{ from, to },
						step.items.filter( ( item ) => item.changed )
					);
				}
			}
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
		left = [],
		error,
		isOver,
	} = state;
	const all = [ job, ...( job.parts ?? [] ) ];
	const listOf = ( names: Names[], side: keyof Names ): string =>
		names.map( ( each ) => each[ side ] ).join( ', ' );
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
			listOf( all, 'from' ),
			listOf( all, 'to' ),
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
			{ all.length > 1 &&
				left.length > 0 &&
				sprintf(
					/* translators: %s: a list of class names. */
					__(
						'These are not renamed yet: %s.',
						'kntnt-global-styles'
					),
					listOf( left, 'from' )
				) }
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
						items={ distinct(
							items.filter( ( { obstacle } ) => obstacle )
						) }
						withObstacles
					/>
				</div>
			) }
		</Notice>
	);
}
