import { Button, CheckboxControl, Notice } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { sprintf } from '../wordpress/sprintf';
import { ItemList, ItemSection } from './item-list';
import { Places } from './places';
import type { Job } from './rename-run';
import type { Names } from './types';
import { useMentions } from './use-mentions';

export interface Plan extends Names {
	selectors: number;
	hint: boolean;
	uses: number;
	exists: boolean;
	/** Why pages may change, although the stylesheet lacks the new name. */
	warning?: string;
}

interface Props {
	/** That of the class, and then those of its parts. */
	plans: Plan[];
	/** Whether the user has asked for a merge already. */
	isReplacing: boolean;
	onRename: ( job: Job ) => void;
}

/** What a rename will change and what it cannot, and the button that starts it. */
export function RenameReview( {
	plans,
	isReplacing,
	onRename,
}: Props ): JSX.Element {
	const [ { from, to }, ...parts ] = plans as [ Plan, ...Plan[] ];
	const taken = plans
		.filter( ( { exists } ) => exists )
		.map( ( plan ) => plan.to );
	const warnings = plans.flatMap( ( plan ) => plan.warning ?? [] );
	const [ merge, setMerge ] = useState( isReplacing );
	const {
		items: found,
		hidden,
		isSearching,
		status,
	} = useMentions( plans.map( ( plan ) => plan.from ).join( ' ' ), to );
	// A place that has several of the classes is listed once.
	const items = [
		...new Map(
			found.map( ( item ) => [
				JSON.stringify( { ...item, name: '' } ),
				item,
			] )
		).values(),
	];
	const selecting = items.filter( ( { selects } ) => selects );
	const warning = sprintf(
		/* translators: %s: a class name. */
		__(
			'These styles and scripts seem to select “%s”, and will miss the renamed content.',
			'kntnt-global-styles'
		),
		from
	);
	return (
		<>
			<Notice
				status={ taken.length ? 'warning' : 'info' }
				isDismissible={ false }
			>
				{ plans.map( ( plan ) => (
					<div key={ plan.from }>
						{ parts.length > 0 && (
							<>
								<code dir="ltr">
									{ plan.from } → { plan.to }
								</code>{ ' ' }
							</>
						) }
						{ sprintf(
							/* translators: 1: a number of selectors, 2: a number of hints, 3: a number of posts, widgets and templates. */
							__(
								'Selectors: %1$d. Hints: %2$d. Pieces of content: %3$d.',
								'kntnt-global-styles'
							),
							plan.selectors,
							Number( plan.hint ),
							plan.uses
						) }
					</div>
				) ) }
				{ __(
					'The rename is published at once, and the old name stays styled until you retire it. Posts keep their dates. Only content that keeps revisions gets one; products, menus and widgets usually do not.',
					'kntnt-global-styles'
				) }
			</Notice>
			<div className="kntnt-global-styles-row">
				{ taken.length > 0 && ! isReplacing && (
					<CheckboxControl
						__nextHasNoMarginBottom
						label={ sprintf(
							/* translators: %s: a class name. */
							__(
								'“%s” exists already. Merge the two classes.',
								'kntnt-global-styles'
							),
							taken.join( ', ' )
						) }
						checked={ merge }
						onChange={ setMerge }
					/>
				) }
				{ warnings.length > 0 && (
					<CheckboxControl
						__nextHasNoMarginBottom
						label={ `${ warnings.join( ' ' ) } ${ __( 'Use the name anyway.', 'kntnt-global-styles' ) }` }
						checked={ merge }
						onChange={ setMerge }
					/>
				) }
				<Button
					__next40pxDefaultSize
					variant="primary"
					disabled={
						isSearching ||
						( taken.length + warnings.length > 0 && ! merge )
					}
					accessibleWhenDisabled
					onClick={ () =>
						onRename( {
							from,
							to,
							merge,
							parts: parts.map( ( part ) => ( {
								from: part.from,
								to: part.to,
								merge,
							} ) ),
						} )
					}
				>
					{ isReplacing
						? __( 'Replace', 'kntnt-global-styles' )
						: __( 'Rename', 'kntnt-global-styles' ) }
				</Button>
			</div>
			{ status }
			<Places>
				{ selecting.length > 0 && (
					<Notice
						status="warning"
						isDismissible={ false }
						spokenMessage={ warning }
					>
						{ warning }
						<ItemList items={ selecting } />
					</Notice>
				) }
				<ItemSection
					title={ __( 'Will change', 'kntnt-global-styles' ) }
					items={ items.filter( ( { obstacle } ) => ! obstacle ) }
				/>
				<ItemSection
					title={ __( 'Cannot change', 'kntnt-global-styles' ) }
					items={ items.filter( ( { obstacle } ) => obstacle ) }
					hidden={ hidden.length }
				/>
			</Places>
		</>
	);
}
