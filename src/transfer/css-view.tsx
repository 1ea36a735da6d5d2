/** More would take the browser long to lay out, and nobody would read it. */
const LONGEST_SHOWN = 100_000;

interface Props {
	label: string;
	css: string;
	/** What to say if there is no CSS. Without it, nothing is shown then. */
	otherwise?: string;
}

export function CssView( {
	label,
	css,
	otherwise,
}: Props ): JSX.Element | null {
	return css || otherwise ? (
		<figure>
			<figcaption>{ label }</figcaption>
			{ css ? (
				<pre dir="ltr" tabIndex={ 0 } role="group" aria-label={ label }>
					{ css.length > LONGEST_SHOWN
						? `${ css.slice( 0, LONGEST_SHOWN ) }…`
						: css }
				</pre>
			) : (
				<p>{ otherwise }</p>
			) }
		</figure>
	) : null;
}
