// One formula alone, to find which of a document's cannot be set.
#import "common.typ": line-width, maths
#maths(json(bytes(sys.inputs.data)), line-width)
