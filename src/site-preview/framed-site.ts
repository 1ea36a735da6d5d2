import { __ } from '@wordpress/i18n';
import { dispatch } from '@wordpress/data';
import { store as notices } from '@wordpress/notices';
import { showTextIn } from './page-style';
import type { Site } from './site';
import { stayInPreview } from './stay-in-preview';
import { watchFrame } from './watch-frame';

export interface FrameState {
	/** The page that is shown, or on its way. */
	address: URL;
	doc: Document | null;
	isLoading: boolean;
	/** Why the working text cannot be seen: the page is kept from us, or has no mark for it. */
	trouble: 'refused' | 'unmarked' | null;
}

function offerInNewTab( address: string ): void {
	dispatch( notices ).createInfoNotice(
		__( 'That is not a page of this site.', 'kntnt-global-styles' ),
		{
			id: 'kntnt-global-styles/outside',
			type: 'snackbar',
			actions: [
				{
					label: __( 'Open in a new tab', 'kntnt-global-styles' ),
					onClick: () => window.open( address, '_blank', 'noopener' ),
				},
			],
		}
	);
}

/** The site in a frame: which page it shows, with the working text in each. */
export class FramedSite {
	readonly stop: () => void;
	private stopStyling?: () => void;
	/** The page that came as no preview and was asked for again. A second time would be a loop. */
	private askedAgain?: string;

	constructor(
		private readonly frame: HTMLIFrameElement,
		private readonly site: Site,
		private readonly report: ( change: Partial< FrameState > ) => void
	) {
		const stopWatching = watchFrame( frame, {
			onArrive: ( doc ) => this.arrive( doc ),
			onLoad: ( doc ) => this.finish( doc ),
			onLeave: () => this.leave(),
		} );
		this.stop = () => {
			stopWatching();
			this.stopStyling?.();
		};
	}

	go( page: URL ): void {
		const url = this.site.previewOf( page );
		const [ shown ] = this.frame.contentDocument?.URL.split( '#' ) ?? [];
		const onlyScrolls = url.startsWith( `${ shown }#` );
		this.askedAgain = undefined;
		this.report( { address: page, isLoading: ! onlyScrolls } );
		this.frame.contentWindow!.location.href = url;
	}

	reload( page: URL ): void {
		const doc = this.frame.contentDocument;
		if ( doc && this.site.isPreview( new URL( doc.URL ) ) ) {
			this.report( { isLoading: true } );
			doc.location.reload();
		} else {
			this.go( page );
		}
	}

	private markIn( doc: Document ): Element | null {
		return doc.querySelector( `meta[name="${ this.site.argument }"]` );
	}

	private arrive( doc: Document ): void {
		const page = this.site.pageAt( doc.URL );
		const isPreview =
			!! page && ( this.site.isPreview( page ) || !! this.markIn( doc ) );
		// A script or a redirect has led here.
		if ( page && ! isPreview && this.askedAgain !== page.href ) {
			this.askedAgain = page.href;
			doc.location.replace( this.site.previewOf( page ) );
			return;
		}
		this.askedAgain = undefined;
		this.stopStyling = showTextIn( doc, () => this.markIn( doc ) );
		stayInPreview( doc, this.site, {
			onFollow: ( next ) => this.go( next ),
			onOutside: offerInNewTab,
		} );
		this.report( { doc, trouble: null, ...( page && { address: page } ) } );
	}

	private finish( doc: Document | null ): void {
		if ( ! doc ) {
			this.report( { isLoading: false, trouble: 'refused' } );
		} else if ( this.askedAgain === undefined ) {
			this.report( {
				isLoading: false,
				trouble: this.markIn( doc ) ? null : 'unmarked',
			} );
		}
	}

	private leave(): void {
		this.stopStyling?.();
		this.report( { doc: null, isLoading: true } );
	}
}
