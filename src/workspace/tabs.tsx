import { TabPanel } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import { CodeTab } from '../code-editor/code-tab';
import { lazyPart } from '../ui/lazy-part';
import type { CssEditor } from '../code-editor/use-css-editor';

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

export function ModalTabs( { editor }: { editor: CssEditor } ): JSX.Element {
	const { edit } = useDispatch( store );
	const hasUnpublished = useSelect(
		( select ) => select( store ).hasDraft(),
		[]
	);
	// TabPanel cannot be told which tab to show, so it is started anew on its first.
	const [ starts, setStarts ] = useState( 0 );
	const showCode = (): void => setStarts( starts + 1 );

	function restore( css: string ): void {
		edit( css );
		showCode();
	}

	const tabs = [
		{
			name: 'code',
			title: __( 'Stylesheet', 'kntnt-global-styles' ),
			render: () => <CodeTab editor={ editor } />,
		},
		{
			name: 'classes',
			title: __( 'Classes', 'kntnt-global-styles' ),
			render: () => <ClassesTab hasUnpublished={ hasUnpublished } />,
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
				<HistoryTab css={ editor.getText() } onRestore={ restore } />
			),
		},
	];
	return (
		<TabPanel
			key={ starts }
			tabs={ tabs }
			className="kntnt-global-styles-stack"
		>
			{ ( { name } ) =>
				tabs.find( ( tab ) => tab.name === name )?.render()
			}
		</TabPanel>
	);
}
