import { Suspense, lazy, useState } from '@wordpress/element';

export type Chunk< Props = object > = () => Promise< {
	default: React.ComponentType< Props >;
} >;

const parts = new WeakMap< Chunk, React.ComponentType >();

/** A part that has come is shown at once from then on. One that failed is forgotten, so that it can be tried again. */
function partOf( chunk: Chunk ): React.ComponentType {
	const part =
		parts.get( chunk ) ??
		lazy( () =>
			chunk().catch( ( error ) => {
				parts.delete( chunk );
				throw error;
			} )
		);
	parts.set( chunk, part );
	return part;
}

/** Shows a chunk's component once it has come. A download that fails is an error for the boundary around it. */
export function Loaded< Props extends object >( {
	chunk,
	fallback,
	...props
}: {
	chunk: Chunk< Props >;
	fallback?: JSX.Element;
} & NoInfer< Props > ): JSX.Element {
	const [ Part ] = useState( () => partOf( chunk as unknown as Chunk ) );
	return (
		<Suspense fallback={ fallback }>
			<Part { ...props } />
		</Suspense>
	);
}
