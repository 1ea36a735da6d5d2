import { Button, Notice } from '@wordpress/components';
import { useMemo } from '@wordpress/element';
import { __, _n } from '@wordpress/i18n';
import type { CssEditor } from '../code-editor/use-css-editor';
import { classesInEditor } from '../wordpress/classes-in-editor';
import { applyChanges } from '../css/changes';
import { classesIn } from '../css/classes';
import { deleting } from '../css/edits/delete-class';
import { refusalOf, type Edit } from '../css/edits/gate';
import { readSheet, type Sheet } from '../css/sheet';
import { explain } from '../ui/refusal';
import { isolated, sprintf } from '../wordpress/sprintf';
import { DetailHeader } from './detail-header';
import { ItemList } from './item-list';
import { Places } from './places';
import { useMentions } from './use-mentions';
import { usePrinted } from './use-printed';

const MOST_SHOWN = 4000;

interface Props {
	editor: CssEditor;
	names: string[];
	/** Content that has one of these is styled by the classes too. */
	oldNames: string[];
	onBack: () => void;
	onDeleted: () => void;
}

/** The search sees only what is saved. */
function usedInEditor( names: string[] ): string[] {
	const inUse = classesInEditor();
	return names.filter( ( name ) => inUse.includes( name ) );
}

function planDeletion(
	sheet: Sheet,
	names: string[]
): { edit: Edit; removed: string; warning?: string; isRefused: boolean } {
	const edit = deleting( sheet, names );
	const refusal = refusalOf( sheet, edit );
	const left = classesIn(
		readSheet( applyChanges( sheet.text, edit.changes ), sheet )
	);
	const staying = names.some( ( name ) => left.has( name ) )
		? __(
				'Some selectors that name it stay, since other elements would look different without them.',
				'kntnt-global-styles'
			)
		: undefined;
	const removed = edit.changes
		.map( ( { from, to } ) => sheet.text.slice( from, to ).trim() )
		.join( '\n' );
	return {
		edit,
		removed,
		warning: refusal ? explain( refusal ) : staying,
		isRefused: !! refusal,
	};
}

/** What still uses or mentions some classes and what would go, and the button that takes them out of the working text. */
export function DeleteView( {
	editor,
	names,
	oldNames,
	onBack,
	onDeleted,
}: Props ): JSX.Element {
	const all = [ ...names, ...oldNames ];
	const { items, hidden, isSearching, isComplete, status } = useMentions(
		all.join( ' ' )
	);
	const look = usePrinted( all );
	const printed = all.filter( ( name ) => look.classes?.has( name ) );
	const sheet = editor.getSheet();
	const { edit, removed, warning, isRefused } = useMemo(
		() => planDeletion( sheet, names ),
		[ sheet, names ]
	);
	const open = usedInEditor( all );
	const isMentioned = items.length + hidden.length > 0;

	return (
		<div className="kntnt-global-styles-stack kntnt-global-styles-class">
			<DetailHeader
				title={
					names.length > 1
						? sprintf(
								/* translators: %d: a number of classes. */
								_n(
									'Delete %d class',
									'Delete %d classes',
									names.length,
									'kntnt-global-styles'
								),
								names.length
							)
						: sprintf(
								/* translators: %s: a class name. */
								__( 'Delete %s', 'kntnt-global-styles' ),
								names.join()
							)
				}
				onBack={ onBack }
			/>
			{ status }
			{ warning && (
				<Notice
					status={ isRefused ? 'error' : 'info' }
					isDismissible={ false }
				>
					{ warning }
				</Notice>
			) }
			<Places>
				{ open.length > 0 && (
					<Notice status="warning" isDismissible={ false }>
						{ sprintf(
							/* translators: %s: one or more class names. */
							__(
								'The open document uses %s.',
								'kntnt-global-styles'
							),
							open.join( ', ' )
						) }
					</Notice>
				) }
				{ printed.length > 0 && (
					<Notice status="warning" isDismissible={ false }>
						{ sprintf(
							/* translators: %s: one or more class names. */
							__(
								'The site’s pages have %s, or WordPress or the theme may print it on some. Those pages will lose the style.',
								'kntnt-global-styles'
							),
							printed.join( ', ' )
						) }
					</Notice>
				) }
				{ isMentioned && (
					<>
						<h3>
							{ __(
								'Still used or mentioned here, which will lose the style',
								'kntnt-global-styles'
							) }
						</h3>
						<ItemList
							items={ items.map( ( item ) =>
								all.length > 1
									? {
											...item,
											label: `${ item.label }: ${ isolated( item.name ) }`,
										}
									: item
							) }
							hidden={ hidden.length }
						/>
					</>
				) }
				{ isComplete &&
					! isMentioned &&
					look.classes &&
					! printed.length && (
						<p>
							{ __(
								'Nothing that is saved uses or mentions this.',
								'kntnt-global-styles'
							) }
						</p>
					) }
				{ look.status }
				<h3>
					{ ' ' }
					{ __( 'Goes from the stylesheet', 'kntnt-global-styles' ) }
				</h3>
				<pre dir="ltr">
					{ removed.length > MOST_SHOWN
						? `${ removed.slice( 0, MOST_SHOWN ) }…`
						: removed || __( 'Nothing', 'kntnt-global-styles' ) }
				</pre>
			</Places>
			<div className="kntnt-global-styles-row">
				<Button
					__next40pxDefaultSize
					isDestructive
					variant="primary"
					disabled={
						isSearching || look.isLooking || isRefused || ! removed
					}
					accessibleWhenDisabled
					onClick={ () => editor.apply( edit ) && onDeleted() }
				>
					{ __( 'Delete', 'kntnt-global-styles' ) }
				</Button>
				<span className="kntnt-global-styles-help">
					{ __(
						'It is a draft until you publish, and Undo brings it back.',
						'kntnt-global-styles'
					) }
				</span>
			</div>
		</div>
	);
}
