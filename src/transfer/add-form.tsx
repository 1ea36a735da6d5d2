import { Button, Notice } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { otherHostsIn } from '../css/rebase-urls';
import { store } from '../store';
import { fileUrl } from '../store/file-url';
import { DialogButtons } from '../ui/dialog-buttons';
import { explain } from '../ui/refusal';
import { shortList } from '../ui/short-list';
import { useShowMore } from '../ui/use-show-more';
import { useTask } from '../ui/use-task';
import { sprintf } from '../wordpress/sprintf';
import { Arrival, type Decisions } from './arrival';
import { Question, faultOf } from './question';

/** More would take the browser long to lay out, and nobody would read it. */
const LONGEST_SHOWN = 100_000;
const MOST_NAMED = 12;

interface Props {
	css: string;
	/** Gets the whole new text, and the decisions behind it. */
	onAdd: ( text: string, decisions: Decisions ) => Promise< void >;
	onCancel: () => void;
}

/** Shows what would come in, and asks about what the site has otherwise. */
export function AddForm( { css, onAdd, onCancel }: Props ): JSX.Element {
	const siteText = useSelect(
		( select ) => select( store ).getText() ?? '',
		[]
	);
	const arrival = useMemo(
		() => new Arrival( siteText, css, fileUrl() ),
		[ siteText, css ]
	);
	const [ answers, setAnswers ] = useState< Decisions >( new Map() );
	const { run, isBusy, notice } = useTask();

	const { questions, decisions, hasFault, addition } = useMemo( () => {
		const asked = arrival.questionsAfter( answers );
		// An answer may outlive its question.
		const current = new Map(
			[ ...answers ].filter( ( [ subject ] ) =>
				asked.includes( subject )
			)
		);
		const sound = [ ...current ].filter(
			( [ subject ] ) => ! faultOf( subject, arrival, current )
		);
		return {
			questions: asked,
			decisions: current,
			hasFault: sound.length < current.size,
			addition: arrival.additionFor( new Map( sound ) ),
		};
	}, [ arrival, answers ] );
	const added = [ ...addition.imports, addition.css ].join( '\n' ).trim();
	const hosts = useMemo( () => otherHostsIn( css, fileUrl() ), [ css ] );
	const skipped = arrival.skipped.filter(
		( subject ) => ! questions.includes( subject )
	);
	const [ shownQuestions, moreButton ] = useShowMore( questions );

	const add = (): Promise< void > =>
		run( async () => {
			const text = arrival.textWith( addition );
			if ( typeof text !== 'string' ) {
				throw new Error( explain( text ) );
			}
			await onAdd( text, decisions );
		} );

	return (
		<div className="kntnt-global-styles-arrival">
			{ hosts.length > 0 && (
				<Notice status="warning" isDismissible={ false }>
					{ sprintf(
						/* translators: %s: one or more host names. */
						__(
							'This CSS makes your visitors load files from %s.',
							'kntnt-global-styles'
						),
						hosts.join( ', ' )
					) }
				</Notice>
			) }
			{ shownQuestions.map( ( subject ) => (
				<Question
					key={ subject }
					subject={ subject }
					arrival={ arrival }
					decisions={ decisions }
					onDecide={ ( decision ) =>
						setAnswers(
							new Map( answers ).set( subject, decision )
						)
					}
				/>
			) ) }
			{ moreButton }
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
			{ added ? (
				<CssView
					label={ __( 'This is added', 'kntnt-global-styles' ) }
					css={ added }
				/>
			) : (
				<p>
					{ __( 'There is nothing to add.', 'kntnt-global-styles' ) }
				</p>
			) }
			{ questions.length > 0 && (
				<CssView
					label={ __(
						'All the CSS that came',
						'kntnt-global-styles'
					) }
					css={ css }
				/>
			) }
			{ notice }
			<DialogButtons onCancel={ onCancel }>
				<Button
					__next40pxDefaultSize
					variant="primary"
					isBusy={ isBusy }
					disabled={ ! added || hasFault || isBusy }
					accessibleWhenDisabled
					onClick={ add }
				>
					{ __( 'Add to the draft', 'kntnt-global-styles' ) }
				</Button>
			</DialogButtons>
		</div>
	);
}

function CssView( {
	label,
	css,
}: {
	label: string;
	css: string;
} ): JSX.Element {
	return (
		<figure>
			<figcaption>{ label }</figcaption>
			<pre dir="ltr" tabIndex={ 0 } role="group" aria-label={ label }>
				{ css.length > LONGEST_SHOWN
					? `${ css.slice( 0, LONGEST_SHOWN ) }…`
					: css }
			</pre>
		</figure>
	);
}
