#!/bin/sh
# Makes the sample clip: five seconds of a Mandelbrot zoom, with a rising scale to listen to.
set -eu
cd "$(dirname "$0")"
note='220*pow(2,(floor(2*t)*2-floor(floor(2*t)/3))/12)'
ffmpeg -v error -y \
  -f lavfi -i 'mandelbrot=size=704x480:rate=30000/1001:end_pts=900:start_scale=2.4:end_scale=0.00001,scale=352:240' \
  -f lavfi -i "aevalsrc='0.3*exp(-5*mod(t,0.5))*sin(2*PI*$note*t)':sample_rate=44100" \
  -t 5 -aspect 4:3 -pix_fmt yuv420p -flags +bitexact -fflags +bitexact -threads 1 \
  -c:v mpeg1video -b:v 550k -maxrate 1150k -bufsize 327680 -g 15 -bf 2 -me_range 32 -mbd rd -trellis 1 \
  -c:a mp2 -b:a 64k -f mpeg sample.mpg

# The same for the web page, in a tenth of the bytes.
ffmpeg -v error -y \
  -f lavfi -i 'testsrc=size=320x240:rate=25' \
  -f lavfi -i "aevalsrc='0.3*exp(-5*mod(t,0.5))*sin(2*PI*$note*t)':sample_rate=22050" \
  -t 4 -pix_fmt yuv420p -flags +bitexact -fflags +bitexact -threads 1 \
  -c:v mpeg1video -q:v 9 -g 50 -bf 2 -mbd rd -trellis 1 -c:a libmp3lame -b:a 16k -f mpeg small.mpg
