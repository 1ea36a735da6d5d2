import { Notice } from '@wordpress/components';
import { useCallback, useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { CssEditor } from '../code-editor/use-css-editor';
import { useRequest } from '../ui/use-request';
import type { View } from './arrange';
import { ClassHome } from './class-home';
import { ClassTable } from './class-table';
import { DeleteView } from './delete-view';
import { IndexProgress } from '../ui/index-progress';
import { useOpenUses } from '../ui/use-open-uses';
import { sprintf } from '../wordpress/sprintf';
import { OldNames } from './old-names';
import { RenameRun, type Job } from './rename-run';
import { RetireView } from './retire-view';
import type { ClassRow, Names, OldName } from './types';
import { usePrinted } from './use-printed';
import { useRows } from './use-rows';
import './class-manager.css';

export default function ClassesTab( {
	editor,
	onExport,
}: {
	editor: CssEditor;
	onExport: ( names: string[] ) => void;
} ): JSX.Element {
	const {
		data: counted,
		placeholder,
		reload,
	} = useRequest< ClassRow[] >( '/classes' );
	const rows = useRows( editor, useOpenUses( reload ), counted );
	const { data: rename, reload: reloadRename } = useRequest< {
		pending: Names | null;
		next?: Job[];
	} >( '/rename' );
	const { data: oldNames = [], reload: reloadOldNames } =
		useRequest< OldName[] >( '/old-names' );
	const [ view, setView ] = useState< View >( {
		search: '',
		filter: 'all',
		sort: 'name',
		isDescending: false,
	} );
	const [ ticked, setTicked ] = useState( new Set< string >() );
	const look = usePrinted(
		view.filter === 'unused'
			? ( rows?.flatMap( ( { name, defined, uses } ) =>
					defined && ! uses ? name : []
				) ?? [] )
			: []
	);
	const [ opened, setOpened ] = useState< string >();
	const [ retiring, setRetiring ] = useState< OldName >();
	const [ toDelete, setToDelete ] = useState< string[] >();
	const [ job, setJob ] = useState< Job >();
	const [ isRenaming, setIsRenaming ] = useState( false );
	// The rows that were at hand when the index got complete are from before that.
	const [ stale, setStale ] = useState< { rows?: ClassRow[] } >();
	const latest = useRef( counted );
	const root = useRef< HTMLDivElement >( null );

	useEffect( () => {
		latest.current = counted;
	}, [ counted ] );
	const onIndexed = useCallback( () => {
		setStale( { rows: latest.current } );
		reload();
	}, [ reload ] );
	const onRenamed = useCallback( () => {
		setIsRenaming( false );
		reload();
		reloadRename();
		reloadOldNames();
	}, [ reload, reloadRename, reloadOldNames ] );

	function showList(): void {
		setOpened( undefined );
		setRetiring( undefined );
		setToDelete( undefined );
		root.current?.focus();
	}

	function start( next: Job ): void {
		setJob( next );
		setIsRenaming( true );
		showList();
	}

	function startRetiring( oldName: OldName ): void {
		setJob( undefined );
		setRetiring( oldName );
	}

	function onRetired(): void {
		reloadOldNames();
		showList();
	}

	function currentView( classes: ClassRow[] ): JSX.Element {
		if ( retiring ) {
			return (
				<RetireView
					oldName={ retiring }
					onBack={ showList }
					onRetired={ onRetired }
					onRename={ start }
				/>
			);
		}
		if ( toDelete ) {
			return (
				<DeleteView
					editor={ editor }
					names={ toDelete }
					oldNames={ oldNames.flatMap( ( { name, to, defined } ) =>
						! defined && toDelete.includes( to ) ? name : []
					) }
					onBack={ showList }
					onDeleted={ showList }
				/>
			);
		}
		if ( opened !== undefined ) {
			return (
				<ClassHome
					key={ opened }
					editor={ editor }
					name={ opened }
					rows={ classes }
					onBack={ showList }
					onOpen={ setOpened }
					onRename={ start }
					onDelete={ () => setToDelete( [ opened ] ) }
				/>
			);
		}
		return (
			<ClassTable
				rows={ classes }
				view={ view }
				isIndexed={ !! stale && stale.rows !== counted }
				look={ look }
				ticked={ ticked }
				onTick={ setTicked }
				onChangeView={ setView }
				onOpen={ setOpened }
				onDelete={ setToDelete }
				onExport={ onExport }
			>
				{ stale && oldNames.length > 0 && (
					<OldNames rows={ oldNames } onRetire={ startRetiring } />
				) }
			</ClassTable>
		);
	}

	const [ first, ...parts ] = [
		...( rename?.pending ? [ { ...rename.pending, merge: true } ] : [] ),
		...( rename?.next ?? [] ).filter( ( { from } ) =>
			rows?.some( ( { name } ) => name === from )
		),
	];
	const pending = ! isRenaming && first;
	return (
		<div
			ref={ root }
			data-shows-text
			tabIndex={ -1 }
			className="kntnt-global-styles-stack"
		>
			<IndexProgress onDone={ onIndexed } />
			{ job && <RenameRun job={ job } onEnd={ onRenamed } /> }
			{ pending && (
				<Notice
					status="warning"
					isDismissible={ false }
					actions={ [
						{
							label: __( 'Resume', 'kntnt-global-styles' ),
							onClick: () => start( { ...pending, parts } ),
						},
					] }
				>
					{ rename?.pending
						? sprintf(
								/* translators: 1: the old class name, 2: the new one. */
								__(
									'Renaming “%1$s” to “%2$s” is not finished. Both names are styled until it is.',
									'kntnt-global-styles'
								),
								pending.from,
								pending.to
							)
						: sprintf(
								/* translators: %s: a list of class names. */
								__(
									'These are not renamed yet: %s.',
									'kntnt-global-styles'
								),
								[ pending, ...parts ]
									.map( ( { from } ) => from )
									.join( ', ' )
							) }
				</Notice>
			) }
			{ ! rows && placeholder }
			{ rows && ! isRenaming && currentView( rows ) }
		</div>
	);
}
