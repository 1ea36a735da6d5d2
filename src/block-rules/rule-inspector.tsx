import { Button } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect, useMemo, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { chevronDown, chevronUp } from '@wordpress/icons';
import { useExcerptViews } from '../code-editor/excerpts/excerpt-view';
import { outlineOf, rulesNaming } from '../code-editor/outline';
import { useTheme } from '../code-editor/site-theme';
import type { CssEditor } from '../code-editor/use-css-editor';
import { hintLine } from '../draft/hint-line';
import { store } from '../store';
import { AddMenu } from './add-menu';
import { ensureRule, type Variant } from './add-rule';
import { breakpointsOf } from './breakpoints';
import { CardList } from './card-list';
import type { Card } from './cards';
import { deviceFor, deviceWidths, type Device } from '../preview/devices';
import {
	STATES,
	forceIn,
	forcing,
	type State,
} from '../real-page/force-states';
import type { Subject } from './inspect';
import { RuleCard, marks } from './rule-card';
import { useCards } from './use-cards';
import { useReach } from './use-reach';
import './block-rules.css';

interface Props {
	editor: CssEditor;
	subject: Subject;
	title: string;
	/** Additional CSS that is not saved yet. */
	unsavedCss?: string;
	/** The classes of other elements may be the theme's or a plugin's, which are not to be suggested on blocks. */
	isBlock: boolean;
	onDevice: ( device: Device ) => void;
	/** Leads to the whole stylesheet. */
	onShowText: () => void;
}

const NO_STATES: State[] = [];

function noRuleMessage( { classes }: Subject, isBlock: boolean ): string {
	if ( classes.length ) {
		return __(
			'No rule of the stylesheet selects this yet.',
			'kntnt-global-styles'
		);
	}
	return isBlock
		? __(
				'No rule of the stylesheet selects this yet. Give it a class to style it by.',
				'kntnt-global-styles'
			)
		: __(
				'No rule of the stylesheet selects this yet. It has no class, so start from an element around it.',
				'kntnt-global-styles'
			);
}

/** The rules that bear on an element, to read and edit. */
export function RuleInspector( {
	editor,
	subject,
	title,
	unsavedCss = '',
	isBlock,
	onDevice,
	onShowText,
}: Props ): JSX.Element {
	const { view } = editor;
	const theme = useTheme( editor.theme );
	const themeBreakpoints = theme?.breakpoints ?? {};
	const { reachOf, progress } = useReach();
	// The states belong to the element that they were forced on.
	const [ forced, setForced ] = useState( {
		on: subject.selector,
		states: NO_STATES,
	} );
	const states = forced.on === subject.selector ? forced.states : NO_STATES;
	const force = useMemo(
		() => forcing( states, subject.selector, subject.parts ),
		[ states, subject ]
	);
	const showExcerpt = useExcerptViews( editor, marks );
	const { cards, madeFor, goTo } = useCards( editor, subject, force );
	const [ showsInherited, setShowsInherited ] = useState( false );
	const target = useSelect( ( select ) => select( store ).getTarget(), [] );
	const { clearTarget } = useDispatch( store );

	useEffect( () => {
		if ( states.length ) {
			return forceIn( subject.element.ownerDocument, force );
		}
	}, [ states, subject, force ] );

	function setState( state: State, isOn: boolean ): void {
		const others = states.filter( ( each ) => each !== state );
		setForced( {
			on: subject.selector,
			states: isOn ? [ ...others, state ] : others,
		} );
	}

	function show( position: number ): void {
		view.dispatch( { selection: { anchor: position } } );
		if ( ! goTo( position ) ) {
			onShowText();
		}
	}

	function add( name: string, variant: Variant = {} ): void {
		const state = STATES.find( ( each ) =>
			variant.state?.startsWith( each )
		);
		if ( state ) {
			setState( state, true );
		}
		if ( variant.breakpoint ) {
			onDevice(
				deviceFor(
					variant.breakpoint,
					deviceWidths( themeBreakpoints )
				)
			);
		}
		show(
			ensureRule( view, name, variant, isBlock ? hintLine( name ) : '' )
		);
	}

	useEffect( () => {
		if ( ! target ) {
			return;
		}
		clearTarget();
		const named = rulesNaming( outlineOf( view.state ), target.name );
		if ( target.create && ! named.length ) {
			add( target.name );
		} else if (
			named[ 0 ] &&
			! named.some( ( { brace } ) => goTo( brace + 1 ) )
		) {
			show( named[ 0 ].from );
		}
	} );

	const renderCard = ( card: Card ): JSX.Element => (
		<RuleCard
			key={ card.excerpt.id }
			show={ showExcerpt }
			card={ card }
			reach={ reachOf( card.className ) }
			additionalCss={ `${ theme?.additional_css ?? '' }\n${ unsavedCss }` }
			onGoTo={ show }
		/>
	);
	const direct = cards.filter( ( card ) => ! card.isInherited );
	const inherited = cards.filter( ( card ) => card.isInherited );
	if (
		! showsInherited &&
		inherited.some( ( { excerpt } ) => excerpt.cursor !== undefined )
	) {
		setShowsInherited( true );
	}
	const hasRule = ( name: string ): boolean =>
		direct.some( ( card ) => card.classes.includes( name ) );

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
				<div
					role="group"
					aria-label={ __( 'Force a state', 'kntnt-global-styles' ) }
					className="kntnt-global-styles-inspector__states"
				>
					{ STATES.map( ( state ) => (
						<Button
							key={ state }
							size="small"
							isPressed={ states.includes( state ) }
							onClick={ () =>
								setState( state, ! states.includes( state ) )
							}
						>
							<bdi dir="ltr">{ state }</bdi>
						</Button>
					) ) }
				</div>
				<div className="kntnt-global-styles-row kntnt-global-styles-inspector__classes">
					{ subject.classes.map( ( name ) =>
						hasRule( name ) ? (
							<AddMenu
								key={ name }
								name={ name }
								getBreakpoints={ () =>
									breakpointsOf(
										themeBreakpoints,
										outlineOf( view.state )
									)
								}
								onAdd={ ( variant ) => add( name, variant ) }
							/>
						) : (
							<Button
								key={ name }
								size="small"
								variant="tertiary"
								onClick={ () => add( name ) }
							>
								{ sprintf(
									/* translators: %s: a class name. */
									__(
										'Start a rule for %s',
										'kntnt-global-styles'
									),
									name
								) }
							</Button>
						)
					) }
				</div>
			</div>
			<div className="kntnt-global-styles-scroll">
				{ direct.length ? (
					<CardList key={ madeFor } cards={ direct }>
						{ renderCard }
					</CardList>
				) : (
					<p>{ noRuleMessage( subject, isBlock ) }</p>
				) }
				{ inherited.length > 0 && (
					<Button
						size="compact"
						icon={ showsInherited ? chevronUp : chevronDown }
						aria-expanded={ showsInherited }
						onClick={ () => setShowsInherited( ! showsInherited ) }
					>
						{ sprintf(
							/* translators: %d: a number of CSS rules. */
							__(
								'Inherited from around it (%d)',
								'kntnt-global-styles'
							),
							inherited.length
						) }
					</Button>
				) }
				{ showsInherited && (
					<CardList cards={ inherited }>{ renderCard }</CardList>
				) }
				{ progress }
			</div>
		</div>
	);
}
