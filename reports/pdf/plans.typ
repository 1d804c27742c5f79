#import "common.typ": *
#show: sheet.with("Plans", data.title)

#alerts(data.cautions)
#small(data.drawings.legend)
#for plan in data.drawings.plans { captioned(plan.drawing) }
