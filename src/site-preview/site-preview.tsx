import { Button, Spinner } from '@wordpress/components';
import { useResizeObserver } from '@wordpress/compose';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { rotateRight } from '@wordpress/icons';
import { useTheme, type Theme } from '../code-editor/site-theme';
import { deviceWidths } from '../canvas/devices';
import { sprintf } from '../wordpress/sprintf';
import { AddressField } from './address-field';
import { Highlight } from './highlight';
import type { Site } from './site';
import { TroubleNotice } from './trouble-notice';
import type { Framing } from './use-framed-site';
import { usePicking } from './use-picking';
import { WidthButtons, type Width } from './width-buttons';
import { BeforeAfter, Outlines } from './before-after';
import { useShownPage } from './use-shown-page';
import './site-preview.css';

/** All but navigating the top window, with which a page could break out of the frame and take the editor away. */
const SANDBOX =
	'allow-same-origin allow-scripts allow-forms allow-modals allow-downloads allow-popups allow-popups-to-escape-sandbox';

interface Props {
	site: Site;
	framing: Framing;
	/** More buttons for the toolbar. */
	tools: React.ReactNode;
	theme: Promise< Theme | null >;
	width: Width;
	onWidth: ( width: Width ) => void;
	/** The element to point out. */
	picked: Element | null;
	onPick: ( element: Element ) => void;
	/** Gets the page when it arrives and when it has loaded, and null when it goes. */
	onPage: ( doc: Document | null ) => void;
}

/** The real site with the working text, and its toolbar. */
export function SitePreview( {
	site,
	framing,
	tools,
	theme,
	width,
	onWidth,
	picked,
	onPick,
	onPage,
}: Props ): JSX.Element {
	const { doc, isLoading, trouble } = framing;
	const page = trouble ? null : doc;
	const { candidate, toggle, onKeyDown } = usePicking( page, picked, onPick );
	const shown = useShownPage( site, framing );
	const pointedOut = candidate ?? picked;
	useEffect( () => onPage( doc ), [ onPage, doc, isLoading ] );

	const [ room, setRoom ] = useState( 0 );
	const stageRef = useResizeObserver( ( [ entry ] ) =>
		setRoom( Math.floor( entry!.contentRect.width ) )
	);
	const widths = deviceWidths( useTheme( theme )?.breakpoints ?? {} );
	const pixels =
		typeof width === 'number' ? width : { ...widths, Fit: room }[ width ];
	const scale = room && pixels > room ? room / pixels : 1;

	return (
		<div className="kntnt-global-styles-site">
			<div className="kntnt-global-styles-row kntnt-global-styles-site__toolbar">
				<Button
					size="compact"
					variant={ candidate ? undefined : 'secondary' }
					isPressed={ !! candidate }
					disabled={ ! page }
					accessibleWhenDisabled
					onClick={ toggle }
					onKeyDown={ onKeyDown }
				>
					{ __( 'Pick an element', 'kntnt-global-styles' ) }
				</Button>
				{ tools }
				<AddressField
					site={ site }
					address={ framing.address }
					onGo={ framing.go }
				/>
				<Button
					size="compact"
					icon={ isLoading ? <Spinner /> : rotateRight }
					label={ __( 'Reload the page', 'kntnt-global-styles' ) }
					onClick={ framing.reload }
				/>
				<WidthButtons width={ width } onChange={ onWidth } />
				<span className="kntnt-global-styles-site__size">
					{ sprintf(
						/* translators: %d: a width in pixels. */
						__( '%d px', 'kntnt-global-styles' ),
						pixels
					) }
				</span>
			</div>
			{ shown && <BeforeAfter shown={ shown } /> }
			<TroubleNotice site={ site } framing={ framing } />
			<div
				ref={ stageRef }
				aria-busy={ isLoading }
				className="kntnt-global-styles-site__stage"
			>
				<div
					className="kntnt-global-styles-site__device"
					style={ {
						width: width === 'Fit' ? '100%' : pixels,
						height: `${ 100 / scale }%`,
						transform: `translateX(-50%) scale(${ scale })`,
					} }
				>
					<iframe
						ref={ framing.frameRef }
						name="kntnt-global-styles"
						title={ __( 'Site preview', 'kntnt-global-styles' ) }
						sandbox={ SANDBOX }
						hidden={ trouble === 'refused' }
					/>
					{ shown && page && ! isLoading && (
						<Outlines doc={ page } shown={ shown } />
					) }
					{ pointedOut && (
						<Highlight
							element={ pointedOut }
							kind={ candidate ? 'candidate' : 'picked' }
						/>
					) }
				</div>
			</div>
		</div>
	);
}
