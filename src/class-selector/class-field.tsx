import { speak } from '@wordpress/a11y';
import { BaseControl, Button } from '@wordpress/components';
import {
	useEffect,
	useId,
	useMemo,
	useRef,
	useState,
} from '@wordpress/element';
import { __, _n } from '@wordpress/i18n';
import { chevronDown, chevronUp } from '@wordpress/icons';
import type { Groups, Suggestion } from '../store/types';
import { parseTyped } from '../wordpress/class-list';
import { ErrorBoundary } from '../ui/error-boundary';
import { Loaded } from '../ui/loaded';
import { isShortcut } from '../wordpress/keys';
import { sprintf } from '../wordpress/sprintf';
import { byGroup } from './grouping';
import { match } from './match';
import { SuggestionList } from './suggestion-list';

const highlightedClass = () =>
	import( /* webpackChunkName: "lazy-highlight" */ './highlighted-class' );

/** Thousands of suggestions would make each key slow, so the list grows as its end is reached. */
const STEP = 40;

interface Props {
	/** The blocks that show a suggestion while it is highlighted. */
	clientIds: string[];
	classes: string[];
	/** The classes that are not worth suggesting, since they are applied. */
	applied: string[];
	suggestions: Suggestion[];
	groups: Groups;
	/** Whether other names than the suggestions are refused. */
	isHintedOnly: boolean;
	/** Gives the names that it took. */
	onAdd: ( names: string[] ) => string[];
	onRemove: ( name: string ) => void;
	renderToken: ( name: string, remove: () => void ) => JSX.Element;
}

function helpFor( hasNoSuggestion: boolean, isHintedOnly: boolean ): string {
	if ( isHintedOnly ) {
		return __(
			'Only suggested classes can be added.',
			'kntnt-global-styles'
		);
	}
	return hasNoSuggestion
		? __(
				'No class to suggest. Any name can be typed.',
				'kntnt-global-styles'
			)
		: __(
				'Finish a name with Enter, Tab or Space.',
				'kntnt-global-styles'
			);
}

/** A token field for class names. Core's FormTokenField would split `grid-cols-[1fr,2fr]` at its comma. */
export function ClassField( {
	clientIds,
	classes,
	applied,
	suggestions,
	groups,
	isHintedOnly,
	onAdd,
	onRemove,
	renderToken,
}: Props ): JSX.Element {
	const id = useId();
	const input = useRef< HTMLInputElement >( null );
	const [ text, setText ] = useState( '' );
	const [ isOpen, setIsOpen ] = useState( false );
	const [ pointedAt, setPointedAt ] = useState< Suggestion | null >( null );
	// Apart from the pointer's, so that a resting mouse never decides what Enter adds.
	const [ activeIndex, setActiveIndex ] = useState( -1 );
	const [ count, setCount ] = useState( STEP );
	const showMore = (): void => setCount( count + STEP );

	const matches = useMemo(
		() =>
			isOpen
				? byGroup(
						match( suggestions, text ).filter(
							( { name } ) => ! applied.includes( name )
						),
						groups
					)
				: [],
		[ isOpen, suggestions, groups, text, applied ]
	);
	const shown = matches.slice( 0, count );
	const active = shown[ activeIndex ];
	const highlighted = ( pointedAt ?? active )?.name;

	useEffect( () => {
		if ( isOpen ) {
			speak(
				sprintf(
					/* translators: %d: a number of classes. */
					_n(
						'%d suggestion.',
						'%d suggestions.',
						matches.length,
						'kntnt-global-styles'
					),
					matches.length
				)
			);
		}
	}, [ isOpen, matches.length ] );

	function show( nextText: string, open: boolean ): void {
		setText( nextText );
		setIsOpen( open );
		setCount( STEP );
		setActiveIndex( -1 );
		setPointedAt( null );
	}

	function add( names: string[] ): void {
		const isFresh = ( name: string ): boolean => ! applied.includes( name );
		const fresh = names.some( isFresh )
			? onAdd( names ).filter( isFresh )
			: [];
		if ( fresh.length ) {
			speak(
				sprintf(
					/* translators: %s: one or more class names. */
					__( 'Added %s.', 'kntnt-global-styles' ),
					fresh.join( ' ' )
				),
				'assertive'
			);
		}
		show( '', false );
	}

	function remove( name: string ): void {
		onRemove( name );
		speak(
			sprintf(
				/* translators: %s: a class name. */
				__( 'Removed %s.', 'kntnt-global-styles' ),
				name
			),
			'assertive'
		);
		input.current?.focus();
	}

	function onKeyDown( event: React.KeyboardEvent< HTMLElement > ): void {
		const entered = active ? [ active.name ] : parseTyped( text );
		if ( isShortcut( event, 'primary', 's' ) ) {
			// The editor goes on to save, with this class.
			add( entered );
			return;
		}
		const { key } = event;
		const last = classes.at( -1 );
		if ( key === 'ArrowDown' || key === 'ArrowUp' ) {
			const step =
				key === 'ArrowDown'
					? activeIndex + 1
					: Math.max( activeIndex, 0 ) - 1 + shown.length;
			const length = key === 'ArrowDown' ? matches.length : shown.length;
			setActiveIndex( length ? step % length : 0 );
			setCount( Math.max( count, activeIndex + 2 ) );
			setPointedAt( null );
			setIsOpen( true );
		} else if (
			( key === 'Enter' ||
				key === ' ' ||
				( key === 'Tab' && ! event.shiftKey ) ) &&
			( active || text )
		) {
			add( entered );
		} else if ( key === 'Escape' && ( isOpen || text ) ) {
			show( shown.length ? text : '', false );
			event.stopPropagation();
		} else if ( key === 'Backspace' && ! text && last && ! event.repeat ) {
			remove( last );
		} else {
			return;
		}
		event.preventDefault();
	}

	function onPaste( event: React.ClipboardEvent< HTMLInputElement > ): void {
		const pasted = event.clipboardData.getData( 'text/plain' );
		if ( /\s/.test( pasted ) ) {
			const { selectionStart, selectionEnd } = event.currentTarget;
			add(
				parseTyped(
					text.slice( 0, selectionStart ?? 0 ) +
						pasted +
						text.slice( selectionEnd ?? 0 )
				)
			);
			event.preventDefault();
		}
	}

	return (
		<BaseControl
			__nextHasNoMarginBottom
			id={ id }
			label={ __( 'CSS Classes', 'kntnt-global-styles' ) }
		>
			<div className="kntnt-global-styles-field">
				<div className="kntnt-global-styles-field__tokens">
					{ classes.map( ( name ) =>
						renderToken( name, () => remove( name ) )
					) }
					<input
						ref={ input }
						id={ id }
						role="combobox"
						dir="ltr"
						autoComplete="off"
						autoCapitalize="off"
						spellCheck={ false }
						aria-autocomplete="list"
						aria-describedby={
							highlighted ? `${ id }-rule` : `${ id }__help`
						}
						aria-expanded={ shown.length > 0 }
						aria-controls={
							shown.length ? `${ id }-list` : undefined
						}
						aria-activedescendant={
							active && `${ id }-list-${ activeIndex }`
						}
						value={ text }
						// Dropped text and on-screen keyboards bring spaces without a key event. An input method's own are not final.
						onChange={ ( { target: { value }, nativeEvent } ) =>
							/\s/.test( value ) &&
							! ( nativeEvent as InputEvent ).isComposing
								? add( parseTyped( value ) )
								: show( value, value !== '' )
						}
						onKeyDown={ onKeyDown }
						onPaste={ onPaste }
						onBlur={ ( { target } ) =>
							target.ownerDocument.activeElement !== target &&
							add( parseTyped( text ) )
						}
					/>
				</div>
				<Button
					size="small"
					icon={ isOpen ? chevronUp : chevronDown }
					label={ __( 'Show suggestions', 'kntnt-global-styles' ) }
					aria-expanded={ isOpen }
					tabIndex={ -1 }
					onMouseDown={ ( event: React.MouseEvent ) =>
						event.preventDefault()
					}
					onClick={ () => {
						show( text, ! isOpen );
						input.current?.focus();
					} }
				/>
				<div
					className="kntnt-global-styles-field__choices"
					hidden={ ! isOpen && ! text }
				>
					{ shown.length > 0 && (
						<SuggestionList
							id={ `${ id }-list` }
							suggestions={ shown }
							activeIndex={
								pointedAt
									? shown.indexOf( pointedAt )
									: activeIndex
							}
							onPoint={ setPointedAt }
							onNearEnd={
								matches.length > count ? showMore : undefined
							}
							onChoose={ ( { name } ) => add( [ name ] ) }
						/>
					) }
					{ isOpen && (
						<ErrorBoundary>
							<Loaded
								chunk={ highlightedClass }
								id={ `${ id }-rule` }
								name={ highlighted }
								clientIds={ clientIds }
							/>
						</ErrorBoundary>
					) }
					<p
						id={ `${ id }__help` }
						hidden={ ! text && shown.length > 0 }
					>
						{ helpFor(
							isOpen && ! text && ! shown.length,
							isHintedOnly
						) }
					</p>
				</div>
			</div>
		</BaseControl>
	);
}
