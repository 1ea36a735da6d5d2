import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { selectCore } from '../wordpress/stores';

/** The block of a template part is stored in each template that shows the part, and so are its classes. */
export default function PartNote( {
	clientId,
}: {
	clientId: string;
} ): JSX.Element {
	const blocks = selectCore( 'core/block-editor' )!;
	const { theme, slug } = blocks.getBlockAttributes( clientId ) ?? {};
	const { onNavigateToEntityRecord: goTo } = blocks.getSettings();
	return (
		<p className="kntnt-global-styles-picker__part">
			{ __(
				'A class here reaches this template only. For every page with the part, give it to a block inside the part.',
				'kntnt-global-styles'
			) }{ ' ' }
			{ goTo && !! slug && (
				<Button
					variant="link"
					onClick={ () =>
						goTo( {
							postType: 'wp_template_part',
							postId: `${ theme ?? selectCore( 'core' )?.getCurrentTheme()?.stylesheet }//${ slug }`,
						} )
					}
				>
					{ __( 'Edit the part', 'kntnt-global-styles' ) }
				</Button>
			) }
		</p>
	);
}
