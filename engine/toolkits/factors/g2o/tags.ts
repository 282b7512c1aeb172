/** The type that each first word of a line stands for. */
export const VERTEX_TAGS = new Map([
  ['VERTEX_SE2', 'Pose2'],
  ['VERTEX_SE3:QUAT', 'Pose3'],
  ['VERTEX_XY', 'Point2'],
  ['VERTEX_TRACKXYZ', 'Point3'],
]);

export const EDGE_TAGS = new Map([
  ['EDGE_SE2', 'Pose2Pose2'],
  ['EDGE_SE3:QUAT', 'Pose3Pose3'],
  ['EDGE_SE2_XY', 'Pose2Point2'],
  ['EDGE_POINTXY', 'Point2Point2'],
  ['EDGE_PRIOR_SE2', 'PriorPose2'],
  ['EDGE_PRIOR_XY', 'PriorPoint2'],
  // After its vertex it names a sensor's offset, and is a plain prior if that is the identity.
  ['EDGE_SE3_PRIOR', 'PriorPose3'],
  // GTSAM's line for bearing and range, which ends in their two standard deviations.
  ['BR', 'Pose2Point2BearingRange'],
]);

export const OFFSET_TAG = 'PARAMS_SE3OFFSET';
