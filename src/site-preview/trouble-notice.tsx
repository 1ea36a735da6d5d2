import { Notice } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { NoticeAction } from '../wordpress/notices';
import { sprintf } from '../wordpress/sprintf';
import type { Site } from './site';
import type { Framing } from './use-framed-site';

/** Says why the frame does not show the working text, if it does not. */
export function TroubleNotice( {
	site,
	framing: { trouble, address, reload, go },
}: {
	site: Site;
	framing: Framing;
} ): JSX.Element | null {
	if ( ! trouble ) {
		return null;
	}
	const actions: NoticeAction[] = [
		{ label: __( 'Try again', 'kntnt-global-styles' ), onClick: reload },
	];
	if ( site.pathOf( address ) !== site.home.pathname ) {
		actions.push( {
			label: __( 'Go to the front page', 'kntnt-global-styles' ),
			onClick: () => go( site.home ),
		} );
	}
	return (
		<Notice status="warning" isDismissible={ false } actions={ actions }>
			{ trouble === 'refused'
				? __(
						'This page cannot be shown in a frame. The site forbids it with an X-Frame-Options or Content-Security-Policy header, leads to another origin, or does not answer. You can still edit and publish.',
						'kntnt-global-styles'
					)
				: __(
						'This page does not show your text. Its theme may leave the stylesheet out, a cache may have sent it, or your login may have expired. You can still edit and publish.',
						'kntnt-global-styles'
					) }
		</Notice>
	);
}

/** Stands in for the whole preview, since the browser would let us neither style nor read the page. */
export function OtherOriginNotice( { site }: { site: Site } ): JSX.Element {
	return (
		<Notice status="warning" isDismissible={ false }>
			{ sprintf(
				/* translators: 1, 2: origins, such as https://example.com. */
				__(
					'The site cannot be previewed here, because it lies on another origin (%1$s) than this screen (%2$s). You can still edit and publish.',
					'kntnt-global-styles'
				),
				site.home.origin,
				window.location.origin
			) }
		</Notice>
	);
}
