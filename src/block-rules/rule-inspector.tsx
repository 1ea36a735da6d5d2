import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { useExcerptViews } from '../code-editor/excerpts/excerpt-view';
import { useTheme } from '../code-editor/site-theme';
import type { CssEditor } from '../code-editor/use-css-editor';
import { ensuringRule, type Variant } from '../css/edits/add-rule';
import { declaring } from '../css/edits/override';
import { hintLine } from '../draft/hint-line';
import { deviceFor, deviceWidths, type Device } from '../canvas/devices';
import { STATES } from '../cascade/force-states';
import { outlineOf } from '../css/outline';
import { selectorOf } from '../css/spelling';
import { AddRow } from './add-row';
import { LayoutMargins } from './layout-margins';
import { SelectorChoice, type Choice } from './selector-choice';
import { selectorOptions } from './selector-options';
import type { ForeignWinner } from './foreign/winners';
import { breakpointsOf } from './breakpoints';
import { CardList, InheritedCards } from './card-list';
import type { Card } from './cards';
import { StateToggles, useForcedStates } from './forced-states';
import { ForeignSection } from './foreign/foreign-section';
import { overrideFor, ownClassOf, type Override } from './foreign/overriding';
import type { Subject } from './inspect';
import { RuleCard, marks } from './rule-card';
import { useCards } from './use-cards';
import { useUseCounts } from './use-use-counts';
import { useTargetCard } from './use-target-card';
import './block-rules.css';

interface Props {
	editor: CssEditor;
	subject: Subject;
	title: string;
	/** Additional CSS that is not saved yet. */
	unsavedCss?: string;
	/** The classes of other elements may be the theme's or a plugin's, which are not to be suggested on blocks. */
	isBlock: boolean;
	classField?: React.ReactNode;
	onDevice: ( device: Device ) => void;
	/** Leads to the whole stylesheet. */
	onShowText: () => void;
}

const noRuleMessage = ( { classes }: Subject, isBlock: boolean ): string =>
	isBlock && ! classes.length
		? __(
				'No rule of the stylesheet selects this yet. Give it a class to style it by.',
				'kntnt-global-styles'
			)
		: __(
				'No rule of the stylesheet selects this yet.',
				'kntnt-global-styles'
			);

/** The rules that bear on an element, to read and edit. */
export function RuleInspector( {
	editor,
	subject,
	title,
	unsavedCss = '',
	isBlock,
	classField,
	onDevice,
	onShowText,
}: Props ): JSX.Element {
	const theme = useTheme( editor.theme );
	const breakpoints = theme?.breakpoints ?? {};
	const { describeUses, progress } = useUseCounts();
	const forced = useForcedStates( subject );
	const showExcerpt = useExcerptViews( editor, marks );
	const { cards, madeFor, goTo } = useCards( editor, subject, forced.force );

	const [ choosing, setChoosing ] = useState< {
		on: string;
		choices: Choice[];
	} >();
	const outline = outlineOf( editor.getSheet() );

	function show( position: number ): void {
		editor.view.dispatch( { selection: { anchor: position } } );
		if ( ! goTo( position ) ) {
			onShowText();
		}
	}

	/** The canvas is put in the state or at the width where the rule applies. */
	function add( name: string, variant: Variant = {} ): void {
		const edit = ensuringRule(
			editor.getSheet(),
			name,
			variant,
			isBlock ? hintLine( name ) : ''
		);
		if ( ! editor.apply( edit ) ) {
			return;
		}
		const state = STATES.find( ( each ) =>
			variant.state?.startsWith( each )
		);
		if ( state ) {
			forced.setState( state, true );
		}
		if ( variant.breakpoint ) {
			onDevice(
				deviceFor( variant.breakpoint, deviceWidths( breakpoints ) )
			);
		}
		show( edit.cursor! );
	}

	function declare(
		{ conditions, selector, isImportant }: Override,
		declaration: string
	): void {
		const importance = isImportant ? ' !important' : '';
		const edit = declaring(
			editor.getSheet(),
			conditions,
			selector,
			declaration + importance
		);
		const cursor = edit.cursor! - importance.length;
		if ( editor.apply( { ...edit, cursor } ) ) {
			show( cursor );
		}
	}

	/** Writes a rule for the narrowest selector of the subject, and offers the wider ones. */
	function declareNarrowly(
		ruleFor: ( head: string ) => Override,
		declaration: string,
		className?: string
	): void {
		const choices = selectorOptions( subject.element, className ).map(
			( option ) => ( {
				...option,
				written: ruleFor( option.selector ).selector,
			} )
		);
		const isWritten = ( { written }: Choice ): boolean =>
			outline.rules.some( ( { prelude } ) => prelude === written );
		const [ narrowest ] = choices as [ Choice ];
		const isNew = ! isWritten( narrowest );
		declare( ruleFor( narrowest.selector ), declaration );
		setChoosing(
			isNew
				? {
						on: subject.selector,
						choices: choices.filter(
							( each ) => ! isWritten( each )
						),
					}
				: undefined
		);
	}

	function start( name?: string ): void {
		if ( isBlock ) {
			add( name! );
		} else {
			declareNarrowly(
				( selector ) => ( {
					conditions: [],
					selector,
					isImportant: false,
				} ),
				'',
				name
			);
		}
	}

	function override( winner: ForeignWinner, declaration: string ): void {
		const ruleFor = ( head: string ): Override =>
			overrideFor( subject, winner, head )!;
		const own = ownClassOf( subject, isBlock );
		if ( own ) {
			declare( ruleFor( selectorOf( own ) ), declaration );
		} else {
			declareNarrowly( ruleFor, declaration );
		}
	}

	useTargetCard( editor, { goTo, show, startRule: add } );

	const additionalCss = `${ theme?.additional_css ?? '' }\n${ unsavedCss }`;
	const renderCard = ( card: Card ): JSX.Element => (
		<RuleCard
			key={ card.excerpt.id }
			show={ showExcerpt }
			card={ card }
			additionalCss={ additionalCss }
			onGoTo={ show }
		/>
	);
	const direct = cards.filter( ( card ) => ! card.isInherited );

	return (
		<div
			data-shows-text
			tabIndex={ -1 }
			className="kntnt-global-styles-stack kntnt-global-styles-inspector"
		>
			<div className="kntnt-global-styles-row">
				<h2>
					<bdi>{ title }</bdi>
				</h2>
				<StateToggles { ...forced } />
			</div>
			<div className="kntnt-global-styles-scroll">
				{ classField }
				<AddRow
					subject={ subject }
					outline={ outline }
					isBlock={ isBlock }
					hasRule={ ( name ) =>
						direct.some( ( card ) => card.classes.includes( name ) )
					}
					describeUses={ describeUses }
					getBreakpoints={ () =>
						breakpointsOf( breakpoints, editor.getSheet() )
					}
					onStart={ start }
					onAdd={ add }
				/>
				{ choosing?.on === subject.selector && (
					<SelectorChoice
						key={ choosing.choices[ 0 ]!.written }
						editor={ editor }
						doc={ subject.element.ownerDocument }
						choices={ choosing.choices }
						onDone={ () => setChoosing( undefined ) }
					/>
				) }
				<LayoutMargins
					element={ subject.element }
					outline={ outline }
					onReset={ declare }
				/>
				{ direct.length ? (
					<CardList subject={ madeFor } cards={ direct }>
						{ renderCard }
					</CardList>
				) : (
					<p>{ noRuleMessage( subject, isBlock ) }</p>
				) }
				<InheritedCards
					cards={ cards.filter( ( card ) => card.isInherited ) }
				>
					{ renderCard }
				</InheritedCards>
				<ForeignSection
					subject={ subject }
					force={ forced.force }
					additionalCss={ additionalCss }
					moment={ cards }
					onOverride={ override }
				/>
				{ progress }
			</div>
		</div>
	);
}
