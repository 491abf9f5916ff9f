/** Whether objects of this kind run pods, and so have a rollout to follow. */
export declare function isTrackableKind(kind: string): boolean;
/** Whether objects of this kind run nothing, so that applying them is all there is to do. */
export declare function isStaticKind(kind: string): boolean;
