import { Button } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { CssName } from '../css/needs';
import { store } from '../store';
import { fileUrl } from '../store/file-url';
import { DialogButtons } from '../ui/dialog-buttons';
import { explain } from '../ui/refusal';
import { shortList } from '../ui/short-list';
import { useShowMore } from '../ui/use-show-more';
import { useTask } from '../ui/use-task';
import { sprintf } from '../wordpress/sprintf';
import {
	Arrival,
	type Decision,
	type Decisions,
	type Renames,
	type Surroundings,
} from './arrival';
import { CssView } from './css-view';

import { Question } from './question';
import { canBeRenamed, withName } from './renaming';
import { namesInUse } from './surroundings';
import { Warnings } from './warnings';

const MOST_NAMED = 12;

interface Props {
	css: string;
	surroundings: Surroundings;
	/** The blocks that it came with. */
	pasted: string[];
	/** Gets the whole new text, and the new names in it. */
	onAdd: ( text: string, renames: Renames ) => Promise< void >;
	onCancel: () => void;
}

/** Shows what would come in and what would go, and asks about what the site has otherwise. */
export function AddForm( {
	css,
	surroundings,
	pasted,
	onAdd,
	onCancel,
}: Props ): JSX.Element {
	const siteText = useSelect(
		( select ) => select( store ).getText() ?? '',
		[]
	);
	const [ used, setUsed ] = useState(
		surroundings.used ?? new Set< CssName >()
	);
	const arrival = useMemo(
		() =>
			new Arrival( siteText, css, fileUrl(), { ...surroundings, used } ),
		[ siteText, css, surroundings, used ]
	);
	const [ answers, setAnswers ] = useState< Decisions >( new Map() );
	const { questions, skipped, renames, plan } = useMemo(
		() => arrival.after( answers ),
		[ arrival, answers ]
	);
	const { added, removed, hasOtherLayers } = plan;
	const { run, isBusy, notice } = useTask();
	const [ shownQuestions, moreButton ] = useShowMore( questions );
	const doesSomething =
		!! added || !! removed || ( renames.size > 0 && pasted.length > 0 );

	const add = (): Promise< void > =>
		run( async () => {
			const newNames = questions
				.filter(
					( { action, isThere } ) => action === 'rename' && ! isThere
				)
				.map( ( { subject, name } ) => withName( subject, name ) );
			const taken = newNames.length
				? await namesInUse( newNames, pasted )
				: [];
			if ( taken.length ) {
				setUsed( new Set( [ ...used, ...taken ] ) );
				throw new Error(
					sprintf(
						/* translators: %s: names of CSS classes and variables. */
						__(
							'The site uses %s already. Choose another name.',
							'kntnt-global-styles'
						),
						taken.join( ', ' )
					)
				);
			}
			const text = plan.textFrom( siteText );
			if ( typeof text !== 'string' ) {
				throw new Error( explain( text ) );
			}
			await onAdd( text, renames );
		} );

	/** One answer can bring new questions, as when a class uses a variable that is renamed. */
	function answerAll( action: Decision[ 'action' ] ): void {
		const all: Decisions = new Map();
		for ( let open = arrival.after( all ).questions; open.length; ) {
			open.forEach( ( { subject, name } ) =>
				all.set( subject, {
					name,
					action:
						action === 'take' || canBeRenamed( subject )
							? action
							: 'keep',
				} )
			);
			open = arrival
				.after( all )
				.questions.filter( ( { subject } ) => ! all.has( subject ) );
		}
		setAnswers( all );
	}

	return (
		<div className="kntnt-global-styles-arrival">
			<Warnings
				incoming={ arrival.incoming }
				hasOtherLayers={ hasOtherLayers }
				missing={
					surroundings.isLive ? [] : arrival.undefinedVariables
				}
			/>
			{ skipped.length > 0 && (
				<p>
					{ sprintf(
						/* translators: %s: names of CSS classes and variables. */
						__(
							'Skipped, since the site has the same: %s',
							'kntnt-global-styles'
						),
						shortList( skipped, MOST_NAMED )
					) }
				</p>
			) }
			{ questions.length > 1 && (
				<div className="kntnt-global-styles-arrival__all">
					<Button
						size="compact"
						variant="secondary"
						onClick={ () => answerAll( 'rename' ) }
					>
						{ __( 'Rename all', 'kntnt-global-styles' ) }
					</Button>
					<Button
						size="compact"
						variant="secondary"
						onClick={ () => answerAll( 'take' ) }
					>
						{ __( 'Take all', 'kntnt-global-styles' ) }
					</Button>
				</div>
			) }
			{ shownQuestions.map( ( asked ) => (
				<Question
					key={ asked.subject }
					asked={ asked }
					isLive={ arrival.isLive }
					onDecide={ ( decision ) =>
						setAnswers(
							new Map( answers ).set( asked.subject, decision )
						)
					}
				/>
			) ) }
			{ moreButton }
			<CssView
				label={ __( 'This is added', 'kntnt-global-styles' ) }
				css={ added }
				otherwise={ __(
					'There is nothing to add.',
					'kntnt-global-styles'
				) }
			/>
			<CssView
				label={ __(
					'This is removed from the site',
					'kntnt-global-styles'
				) }
				css={ removed }
			/>
			<CssView
				label={ __(
					'These rules stay behind on the other site, so the look may differ here',
					'kntnt-global-styles'
				) }
				css={ arrival.behind.join( '\n' ) }
			/>
			<div className="kntnt-global-styles-arrival__buttons">
				{ notice }
				<DialogButtons onCancel={ onCancel }>
					<Button
						__next40pxDefaultSize
						variant="primary"
						isBusy={ isBusy }
						disabled={
							! doesSomething ||
							questions.some( ( { fault } ) => fault ) ||
							isBusy
						}
						accessibleWhenDisabled
						onClick={ add }
					>
						{ __( 'Add to the draft', 'kntnt-global-styles' ) }
					</Button>
				</DialogButtons>
			</div>
		</div>
	);
}
