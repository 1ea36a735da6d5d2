import { Suspense, lazy, useState } from '@wordpress/element';

export type Chunk< Props = object > = () => Promise< {
	default: React.ComponentType< Props >;
} >;

/** Shows a chunk's component once it has come. A download that fails is an error for the boundary around it. */
export function Loaded< Props extends object >( {
	chunk,
	...props
}: { chunk: Chunk< Props > } & NoInfer< Props > ): JSX.Element {
	// Made anew each time it is shown, since lazy() would remember a failed download.
	const [ Part ] = useState( () => lazy( chunk as unknown as Chunk ) );
	return (
		<Suspense>
			<Part { ...props } />
		</Suspense>
	);
}
