import { Button } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../../store';
import type { RunTask } from '../../ui/use-task';
import { appendAdditionalCss } from './additional-css';
import { append } from '../append';
import { useTheme } from '../site-theme';
import type { CssEditor } from '../use-css-editor';
import { reveal } from '../reveal';

const example =
	(): string => `/* @hint padded-box | ${ __( 'A padded box with a border', 'kntnt-global-styles' ) } */
.padded-box {
	padding: 1.5rem;
	border: 1px solid;
}
`;

async function appendDesignSystem( editor: CssEditor ): Promise< void > {
	const { designSystem } = await import(
		/* webpackChunkName: "lazy-token-tools" */ './design-system'
	);
	if ( append( editor, designSystem() ) ) {
		reveal( editor.view, 0 );
	}
}

/** Shows how to begin, while the stylesheet is empty. */
export function FirstSteps( {
	editor,
	run,
	isBusy,
}: {
	editor: CssEditor;
	run: RunTask;
	isBusy: boolean;
} ): JSX.Element | null {
	const isEmpty = useSelect(
		( select ) => ! /\S/.test( select( store ).getText() ?? '' ),
		[]
	);
	const theme = useTheme( editor.theme );
	if ( ! isEmpty ) {
		return null;
	}
	return (
		<div className="kntnt-global-styles-first-steps">
			<p>
				{ __(
					'Write CSS for the whole site here. A hint is a comment that offers a class on every block in the editor:',
					'kntnt-global-styles'
				) }
			</p>
			<pre dir="ltr">{ example() }</pre>
			<div className="kntnt-global-styles-row">
				<Button
					size="compact"
					variant="secondary"
					onClick={ () => append( editor, example() ) }
				>
					{ __( 'Start with this example', 'kntnt-global-styles' ) }
				</Button>
				<Button
					size="compact"
					variant="secondary"
					disabled={ isBusy }
					accessibleWhenDisabled
					onClick={ () => run( () => appendDesignSystem( editor ) ) }
				>
					{ __(
						'Start with a design system',
						'kntnt-global-styles'
					) }
				</Button>
				{ !! theme?.additional_css && (
					<Button
						size="compact"
						variant="secondary"
						isBusy={ isBusy }
						disabled={ isBusy }
						accessibleWhenDisabled
						onClick={ () =>
							run( () => appendAdditionalCss( editor ) )
						}
					>
						{ __( 'Import Additional CSS', 'kntnt-global-styles' ) }
					</Button>
				) }
			</div>
		</div>
	);
}
