import { TabPanel } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import { CodeTab } from '../code-editor/code-tab';
import { lazyPart } from '../ui/lazy-part';
import { selectCore } from '../wordpress/stores';
import { usePreference } from '../ui/use-preference';
import type { CssEditor } from '../code-editor/use-css-editor';
import { reportError } from '../ui/error-boundary';
import { reveal } from '../code-editor/reveal';
import { reviewChunk } from './reviewing';
import { splitClasses } from '../wordpress/class-list';

const HistoryTab = lazyPart(
	() =>
		import(
			/* webpackChunkName: "lazy-history" */ '../history/history-tab'
		)
);

const ClassesTab = lazyPart(
	() =>
		import(
			/* webpackChunkName: "lazy-manager" */ '../class-manager/classes-tab'
		)
);

const OptimizeTab = lazyPart(
	() =>
		import(
			/* webpackChunkName: "lazy-manager" */ '../optimize/optimize-tab'
		)
);

const ReviewTab = lazyPart( reviewChunk );

const exportClasses = ( names: string[] ): unknown =>
	import( /* webpackChunkName: "lazy-transfer" */ '../transfer/export' ).then(
		( chunk ) => chunk.exportClasses( names ),
		reportError
	);

/** The tab with the rules of a block or an element. */
export interface RulesTab {
	title: string;
	content: JSX.Element;
}

export interface TabChoice {
	name: string;
	/** TabPanel cannot be told which tab to show, so it is started anew. This counts the times. */
	starts: number;
	onSelect: ( name: string ) => void;
	show: ( name: string ) => void;
	/** Whether the Stylesheet tab lists the problems. */
	listsProblems: boolean;
	setListsProblems: ( isListed: boolean ) => void;
}

const useHasReview = (): boolean =>
	useSelect( ( select ) => !! select( store ).getReview(), [] );

/** The open tab. The dock opens where it was left, and a class that is asked for leads to its rules. */
export function useTabChoice( isDocked: boolean ): TabChoice {
	const [ lastInDock, remember ] = usePreference( 'dockTab', 'code' );
	const hasReview = useHasReview();
	const first = isDocked ? lastInDock : 'code';
	const [ name, setName ] = useState( hasReview ? 'review' : first );
	const [ starts, setStarts ] = useState( 0 );
	const [ listsProblems, setListsProblems ] = useState( false );
	const wanted = useSelect(
		( select ) => {
			const target = select( store ).getTarget();
			if ( ! target ) {
				return null;
			}
			// The Block tab has no card for a class of the body or of some text.
			const blocks = selectCore( 'core/block-editor', select );
			const id = blocks?.getSelectedBlockClientId();
			const classes = splitClasses(
				id && blocks?.getBlockAttributes( id )?.className
			);
			return isDocked && classes.includes( target.name )
				? 'block'
				: 'code';
		},
		[ isDocked ]
	);

	function show( next: string ): void {
		setName( next );
		setStarts( starts + 1 );
	}

	function onSelect( next: string ): void {
		setName( next );
		if ( next !== 'code' ) {
			setListsProblems( false );
		}
		if ( isDocked && next !== lastInDock && next !== 'review' ) {
			remember( next );
		}
	}

	if ( wanted && wanted !== name ) {
		show( wanted );
	}
	return { name, starts, onSelect, show, listsProblems, setListsProblems };
}

/** Leads to a position in the Stylesheet tab. */
export function showText(
	editor: CssEditor,
	choice: TabChoice,
	position: number
): void {
	choice.show( 'code' );
	// By then the view is in the page.
	setTimeout( () => reveal( editor.view, position ) );
}

export function Tabs( {
	editor,
	choice,
	rulesTab,
	onPick,
}: {
	editor: CssEditor;
	choice: TabChoice;
	rulesTab?: RulesTab;
	onPick?: ( place: string ) => void;
} ): JSX.Element {
	const isReviewing = useHasReview() || choice.name === 'review';
	const tabs = [
		{
			name: 'code',
			title: __( 'Stylesheet', 'kntnt-global-styles' ),
			render: () => (
				<CodeTab
					editor={ editor }
					listsProblems={ choice.listsProblems }
					setListsProblems={ choice.setListsProblems }
				/>
			),
		},
		...( rulesTab
			? [
					{
						name: 'block',
						title: rulesTab.title,
						render: () => rulesTab.content,
					},
				]
			: [] ),
		{
			name: 'classes',
			title: __( 'Classes', 'kntnt-global-styles' ),
			render: () => (
				<ClassesTab editor={ editor } onExport={ exportClasses } />
			),
		},
		{
			name: 'optimize',
			title: __( 'Optimize', 'kntnt-global-styles' ),
			render: () => <OptimizeTab />,
		},
		{
			name: 'history',
			title: __( 'History', 'kntnt-global-styles' ),
			render: () => (
				<HistoryTab
					editor={ editor }
					onRestored={ () => choice.show( 'code' ) }
				/>
			),
		},
		...( isReviewing
			? [
					{
						name: 'review',
						title: __( 'Review', 'kntnt-global-styles' ),
						render: () => (
							<ReviewTab
								onShowText={ ( position ) =>
									showText( editor, choice, position )
								}
								onPick={ onPick }
							/>
						),
					},
				]
			: [] ),
	];
	return (
		<TabPanel
			key={ choice.starts }
			initialTabName={ choice.name }
			onSelect={ choice.onSelect }
			tabs={ tabs }
			className="kntnt-global-styles-stack"
		>
			{ ( { name } ) =>
				tabs.find( ( tab ) => tab.name === name )?.render()
			}
		</TabPanel>
	);
}
