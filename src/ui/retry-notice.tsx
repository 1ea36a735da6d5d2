import { Notice } from '@wordpress/components';
import { __ } from '@wordpress/i18n';

/** An error in place of what failed, with a way to try it again. */
export function RetryNotice( {
	onRetry,
	children,
}: {
	onRetry: () => void;
	children: string;
} ): JSX.Element {
	return (
		<Notice
			status="error"
			isDismissible={ false }
			actions={ [
				{
					label: __( 'Try again', 'kntnt-global-styles' ),
					onClick: onRetry,
				},
			] }
		>
			{ children }
		</Notice>
	);
}
