/**
 * The colour names that CSS and Tk share. Where Tk has four shades of one, `red1` to `red4`, the
 * first of them follows the name.
 */
export const COLOR_NAMES = `
aliceblue antiquewhite#ffefdb aqua aquamarine#7fffd4 azure#f0ffff beige bisque#ffe4c4 black blanchedalmond
blue#0000ff blueviolet brown#ff4040 burlywood#ffd39b cadetblue#98f5ff chartreuse#7fff00 chocolate#ff7f24
coral#ff7256 cornflowerblue cornsilk#fff8dc crimson cyan#00ffff darkblue darkcyan darkgoldenrod#ffb90f
darkgray darkgreen darkgrey darkkhaki darkmagenta darkolivegreen#caff70 darkorange#ff7f00 darkorchid#bf3eff
darkred darksalmon darkseagreen#c1ffc1 darkslateblue darkslategray#97ffff darkslategrey darkturquoise
darkviolet deeppink#ff1493 deepskyblue#00bfff dimgray dimgrey dodgerblue#1e90ff firebrick#ff3030 floralwhite
forestgreen fuchsia gainsboro ghostwhite gold#ffd700 goldenrod#ffc125 gray green#00ff00 greenyellow grey
honeydew#f0fff0 hotpink#ff6eb4 indianred#ff6a6a indigo ivory#fffff0 khaki#fff68f lavender lavenderblush#fff0f5
lawngreen lemonchiffon#fffacd lightblue#bfefff lightcoral lightcyan#e0ffff lightgoldenrod#ffec8b
lightgoldenrodyellow lightgray lightgreen lightgrey lightpink#ffaeb9 lightsalmon#ffa07a lightseagreen
lightskyblue#b0e2ff lightslategray lightslategrey lightsteelblue#cae1ff lightyellow#ffffe0 lime limegreen
linen magenta#ff00ff maroon#ff34b3 mediumaquamarine mediumblue mediumorchid#e066ff mediumpurple#ab82ff
mediumseagreen mediumslateblue mediumspringgreen mediumturquoise mediumvioletred midnightblue mintcream
mistyrose#ffe4e1 moccasin navajowhite#ffdead navy oldlace olive olivedrab#c0ff3e orange#ffa500
orangered#ff4500 orchid#ff83fa palegoldenrod palegreen#9aff9a paleturquoise#bbffff palevioletred#ff82ab
papayawhip peachpuff#ffdab9 peru pink#ffb5c5 plum#ffbbff powderblue purple#9b30ff rebeccapurple red#ff0000
rosybrown#ffc1c1 royalblue#4876ff saddlebrown salmon#ff8c69 sandybrown seagreen#54ff9f seashell#fff5ee
sienna#ff8247 silver skyblue#87ceff slateblue#836fff slategray#c6e2ff slategrey snow#fffafa springgreen#00ff7f
steelblue#63b8ff tan#ffa54f teal thistle#ffe1ff tomato#ff6347 turquoise#00f5ff violet violetred#ff3e96
wheat#ffe7ba white whitesmoke yellow#ffff00 yellowgreen
transparent currentcolor accentcolor accentcolortext activetext buttonborder buttonface buttontext canvas canvastext
field fieldtext graytext highlight highlighttext linktext mark marktext selecteditem selecteditemtext visitedtext
window windowtext
`;

/** Tk's colours that CSS lacks, and the shades that follow no rule. */
export const TK_COLORS = `
navyblue#000080 lightslateblue#8470ff lightgoldenrod#eedd82 violetred#d02090
hotpink2#ee6aa7 hotpink3#cd6090 hotpink4#8b3a62
`;
