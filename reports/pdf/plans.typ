#import "common.typ": *
#show: sheet.with("Plans", data.title)

#office-line(data.office)
#alerts(data.cautions)
#small(data.drawings.legend)
#for plan in data.drawings.plans { captioned(plan.drawing) }
