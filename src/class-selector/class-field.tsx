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
import { chevronDown } from '@wordpress/icons';
import type { Groups, Suggestion } from '../store/types';
import { parseTyped } from '../wordpress/class-list';
import { ErrorBoundary } from '../ui/error-boundary';
import { Loaded } from '../ui/loaded';
import { isShortcut } from '../wordpress/keys';
import { sprintf } from '../wordpress/sprintf';
import { byGroup } from './grouping';
import { isInDescription, match } from './match';

const listChunk = () =>
	import( /* webpackChunkName: "lazy-highlight" */ './suggestion-list' );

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
	// Typing puts out what the pointer has lit, so a resting mouse never decides what Enter adds.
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
	// Several words are a search in the descriptions, whose best match is lit.
	const litIndex = pointedAt
		? shown.indexOf( pointedAt )
		: Math.max( activeIndex, /\s\S/.test( text ) ? 0 : -1 );
	const lit = shown[ litIndex ];
	/** Whether some words go on to be a description, and are no class. */
	const isSearch = ( words: string ): boolean =>
		! suggestions.some( ( { name } ) => name === words.trim() ) &&
		isInDescription( suggestions, words );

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

	/** Words that turn out to be no search are classes, as far as a space has finished them. */
	function type( value: string ): void {
		const rest = /\S*$/.exec( value )![ 0 ];
		if ( rest === value || isSearch( value ) ) {
			show( value, value !== '' );
		} else {
			// Dropped text comes whole.
			const isTyped = value.length === text.length + 1;
			add(
				parseTyped(
					isTyped
						? value.slice( 0, value.length - rest.length )
						: value
				)
			);
			show( isTyped ? rest : '', isTyped && !! rest );
		}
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
		const entered = lit ? [ lit.name ] : parseTyped( text );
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
					? litIndex + 1
					: Math.max( litIndex, 0 ) - 1 + shown.length;
			const length = key === 'ArrowDown' ? matches.length : shown.length;
			setActiveIndex( length ? step % length : 0 );
			setCount( Math.max( count, activeIndex + 2 ) );
			setPointedAt( null );
			setIsOpen( true );
		} else if (
			( key === 'Enter' ||
				( key === ' ' &&
					( activeIndex >= 0 || ! isSearch( `${ text } ` ) ) ) ||
				( key === 'Tab' && ! event.shiftKey ) ) &&
			( lit || text )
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
		if ( /\s/.test( pasted ) && ! isSearch( text + pasted ) ) {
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
							lit ? `${ id }-rule` : `${ id }__help`
						}
						aria-expanded={ shown.length > 0 }
						aria-controls={
							shown.length ? `${ id }-list` : undefined
						}
						aria-activedescendant={
							lit && `${ id }-list-${ litIndex }`
						}
						value={ text }
						// Dropped text and on-screen keyboards bring spaces without a key event. An input method's own are not final.
						onChange={ ( { target: { value }, nativeEvent } ) =>
							( nativeEvent as InputEvent ).isComposing
								? show( value, true )
								: type( value )
						}
						onFocus={ () => listChunk().catch( () => {} ) }
						onKeyDown={ onKeyDown }
						onPaste={ onPaste }
						onBlur={ ( { target } ) =>
							target.ownerDocument.activeElement !== target &&
							( isSearch( text )
								? show( text, false )
								: add( parseTyped( text ) ) )
						}
					/>
				</div>
				<Button
					size="small"
					icon={ chevronDown }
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
					{ isOpen && (
						<ErrorBoundary>
							<Loaded
								chunk={ listChunk }
								id={ id }
								suggestions={ shown }
								activeIndex={ litIndex }
								clientIds={ clientIds }
								onPoint={ setPointedAt }
								onNearEnd={
									matches.length > count
										? showMore
										: undefined
								}
								onChoose={ ( { name } ) => add( [ name ] ) }
							/>
						</ErrorBoundary>
					) }
					<p
						id={ `${ id }__help` }
						hidden={ ! text && shown.length > 0 }
					>
						{ isSearch( text )
							? __(
									'Nothing is added until you choose a class or press Enter.',
									'kntnt-global-styles'
								)
							: helpFor(
									isOpen && ! text && ! shown.length,
									isHintedOnly
								) }
					</p>
				</div>
			</div>
		</BaseControl>
	);
}
