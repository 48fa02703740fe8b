<?xml version="1.0" encoding="UTF-8"?>
<!--
  DO NOT MAKE THIS FILE DROID'S DEFAULT. It holds only the signatures of json2pronom, and DROID
  loads one file of each kind, so it would replace PRONOM's: PDF, TIFF, Word and all other such
  files would lose their names. The command "json2pronom install droid" adds these signatures to
  PRONOM's. docs/installing.md, in json2pronom's manual, has the other ways.
-->
<ContainerSignatureMapping schemaVersion="1.0" signatureVersion="1708007796">
 <ContainerSignatures>
  <ContainerSignature Id="256435200" ContainerType="ZIP">
   <Description>Scratch 3 Project</Description>
   <Files>
    <File><Path>project.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256435200" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0037</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF3ED70B</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2274617267657473</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA59CF2</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA59CF2[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">5B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]5B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF22AEE4</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2269735374616765</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA59CF2</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA59CF2[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">74727565</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]74727565</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF7298A8</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256435201" ContainerType="ZIP">
   <Description>Scratch 3 Project</Description>
   <Files>
    <File><Path>project.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256435201" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200740061</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00720067006500740073002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFF7FA33FFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFF7FA33FFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">5B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]005B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFB2A48C</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200690073</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00530074006100670065002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF61B521FFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF61B521FFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">7400720075006500</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]007400720075006500</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF325B44</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256435456" ContainerType="ZIP">
   <Description>Scratch 2 Project</Description>
   <Files>
    <File><Path>project.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256435456" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0037</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF3ED70B</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65535">
     <Sequence>226F626A4E616D65</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[!5C]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA59CF2</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA59CF2[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF4F8CDD</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFCEEE56</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256435457" ContainerType="ZIP">
   <Description>Scratch 2 Project</Description>
   <Files>
    <File><Path>project.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256435457" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22006F0062</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">006A004E0061006D0065002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFC5F793FFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFC5F793FFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF4ED6B3</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256435458" ContainerType="ZIP">
   <Description>Scratch 2 Project</Description>
   <Files>
    <File><Path>*/[p]roject.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256435458" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0037</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF3ED70B</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65535">
     <Sequence>226F626A4E616D65</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[!5C]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA59CF2</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA59CF2[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF4F8CDD</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFCEEE56</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256435459" ContainerType="ZIP">
   <Description>Scratch 2 Project</Description>
   <Files>
    <File><Path>*/[pp]roject.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256435459" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22006F0062</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">006A004E0061006D0065002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFC5F793FFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFC5F793FFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF4ED6B3</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256435712" ContainerType="ZIP">
   <Description>Scratch 3 Sprite</Description>
   <Files>
    <File><Path>sprite.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256435712" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0033</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFD25104</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2269735374616765</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA59CF2</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA59CF2[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">66616C7365</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]66616C7365</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFFE9568</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22626C6F636B7322</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">7B</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]7B</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6EEE15</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256435713" ContainerType="ZIP">
   <Description>Scratch 3 Sprite</Description>
   <Files>
    <File><Path>sprite.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256435713" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200690073</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00530074006100670065002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF61B521FFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF61B521FFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">660061006C0073006500</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00660061006C0073006500</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF6E7DEE</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>220062006C</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">006F0063006B0073002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF3CACFDFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF3CACFDFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">7B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]007B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF9EAD64</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256435968" ContainerType="ZIP">
   <Description>Scratch 2 Sprite</Description>
   <Files>
    <File><Path>sprite.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256435968" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0037</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF3ED70B</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65535">
     <Sequence>226F626A4E616D65</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[!5C]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA59CF2</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA59CF2[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF4F8CDD</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFCEEE56</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256435969" ContainerType="ZIP">
   <Description>Scratch 2 Sprite</Description>
   <Files>
    <File><Path>sprite.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256435969" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22006F0062</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">006A004E0061006D0065002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFC5F793FFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFC5F793FFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF4ED6B3</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256435970" ContainerType="ZIP">
   <Description>Scratch 2 Sprite</Description>
   <Files>
    <File><Path>*/[s]prite.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256435970" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0037</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF3ED70B</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65535">
     <Sequence>226F626A4E616D65</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[!5C]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA59CF2</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA59CF2[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF4F8CDD</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFCEEE56</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256435971" ContainerType="ZIP">
   <Description>Scratch 2 Sprite</Description>
   <Files>
    <File><Path>*/[ss]prite.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256435971" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22006F0062</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">006A004E0061006D0065002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFC5F793FFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFC5F793FFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF4ED6B3</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256436224" ContainerType="ZIP">
   <Description>Sketch Document</Description>
   <Files>
    <File><Path>meta.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256436224" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0034</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF7F278B</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22636F6D2E626F68</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">656D69616E636F64696E672E736B65746368</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF711BA7FFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF711BA7FFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2261707022</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">22636F6D2E626F68656D69616E636F64696E672E736B65746368</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]22636F6D2E626F68656D69616E636F64696E672E736B65746368</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFC256EC</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
    <File><Path>document.json</Path></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256436225" ContainerType="ZIP">
   <Description>Sketch Document</Description>
   <Files>
    <File><Path>meta.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256436225" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200610070</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0070002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDE1490</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDE1490[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">220063006F006D002E0062006F00680065006D00690061006E0063006F00640069006E0067002E0073006B006500740063006800</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00220063006F006D002E0062006F00680065006D00690061006E0063006F00640069006E0067002E0073006B006500740063006800</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFCA240F</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>220063006F</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">006D002E0062006F00680065006D00690061006E0063006F00640069006E0067002E0073006B006500740063006800</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF68E92FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF68E92FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
    <File><Path>document.json</Path></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256436480" ContainerType="ZIP">
   <Description>Apple Wallet Pass</Description>
   <Files>
    <File><Path>pass.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256436480" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0031</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF9CB736</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65535">
     <Sequence>2270617373547970</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[!5C]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">654964656E74696669657222</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFCED9B6FFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFCED9B6FFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF4F8CDD</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFCEEE56</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256436481" ContainerType="ZIP">
   <Description>Apple Wallet Pass</Description>
   <Files>
    <File><Path>pass.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256436481" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200700061</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">007300730054007900700065004900640065006E007400690066006900650072002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2C0E02FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2C0E02FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF4ED6B3</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256436736" ContainerType="ZIP">
   <Description>Power BI Report</Description>
   <Files>
    <File><Path>Report/Layout</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256436736" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0031</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF9CB736</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65535">
     <Sequence>2273656374696F6E</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[!5C]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7322</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF7F8157</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF7F8157[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF4F8CDD</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">5B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]5B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF22AEE4</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
    <File><Path>Version</Path></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256436737" ContainerType="ZIP">
   <Description>Power BI Report</Description>
   <Files>
    <File><Path>Report/Layout</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256436737" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200730065</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">006300740069006F006E0073002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF235B6CFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF235B6CFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">5B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]005B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFB2A48C</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
    <File><Path>Version</Path></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256436992" ContainerType="ZIP">
   <Description>Power BI Template</Description>
   <Files>
    <File><Path>DataModelSchema</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256436992" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0036</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF4DC24A</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22636F6D70617469</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">62696C6974794C6576656C22</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFEA9186FFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFEA9186FFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[2D:39]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][2D:39]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF80A22B</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>226D6F64656C22</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">7B</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]7B</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6EEE15</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
    <File><Path>Version</Path></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256436993" ContainerType="ZIP">
   <Description>Power BI Template</Description>
   <Files>
    <File><Path>DataModelSchema</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256436993" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>220063006F</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">006D007000610074006900620069006C006900740079004C006500760065006C002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA88F26FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA88F26FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[2D:39]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[2D:39]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF0055DE</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22006D006F</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00640065006C002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF8DC2B2FFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF8DC2B2FFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">7B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]007B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF9EAD64</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
    <File><Path>Version</Path></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256437248" ContainerType="ZIP">
   <Description>dotLottie Animation</Description>
   <Files>
    <File><Path>manifest.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256437248" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0033</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFD25104</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22616E696D617469</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">6F6E7322</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF8A4F9F</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF8A4F9F[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">5B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]5B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF22AEE4</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22696422</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]22</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFCEEE56</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256437249" ContainerType="ZIP">
   <Description>dotLottie Animation</Description>
   <Files>
    <File><Path>manifest.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256437249" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>220061006E</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0069006D006100740069006F006E0073002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDAF596FFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDAF596FFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">5B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]005B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFB2A48C</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200690064</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF954C9F</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF954C9F[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF4ED6B3</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256437504" ContainerType="ZIP">
   <Description>XMind Workbook</Description>
   <Files>
    <File><Path>content.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256437504" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">5B[7B 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]5B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]5B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]5B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][5B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF5B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][5B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFED9D62</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF444CD3</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65535">
     <Sequence>22726F6F74546F70</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[!5C]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">696322</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF731F3C</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF731F3C[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF4F8CDD</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">7B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]7B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF6EEE15</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256437505" ContainerType="ZIP">
   <Description>XMind Workbook</Description>
   <Files>
    <File><Path>content.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256437505" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">5B00[7B 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]005B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]005B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]005B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[5B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE5B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]005B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]005B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[5B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFF462EBCFFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF386A34</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>220072006F</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">006F00740054006F007000690063002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFFE5459FFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFFE5459FFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">7B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]007B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF9EAD64</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256437760" ContainerType="ZIP">
   <Description>H5P Package</Description>
   <Files>
    <File><Path>h5p.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256437760" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0033</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFD25104</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65535">
     <Sequence>226D61696E4C6962</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[!5C]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7261727922</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2CE167</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2CE167[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF4F8CDD</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFCEEE56</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256437761" ContainerType="ZIP">
   <Description>H5P Package</Description>
   <Files>
    <File><Path>h5p.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256437761" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22006D0061</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0069006E004C006900620072006100720079002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF645115FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF645115FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF4ED6B3</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256438016" ContainerType="ZIP">
   <Description>Keras Model Archive</Description>
   <Files>
    <File><Path>metadata.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256438016" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0032</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF91562A</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65535">
     <Sequence>226B657261735F76</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[!5C]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">657273696F6E22</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF27EE87FFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF27EE87FFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF4F8CDD</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFCEEE56</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
    <File><Path>config.json</Path></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256438017" ContainerType="ZIP">
   <Description>Keras Model Archive</Description>
   <Files>
    <File><Path>metadata.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256438017" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22006B0065</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">007200610073005F00760065007200730069006F006E002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF437A02FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF437A02FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF4ED6B3</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
    <File><Path>config.json</Path></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256438272" ContainerType="ZIP">
   <Description>Zipped RO-Crate</Description>
   <Files>
    <File><Path>ro-crate-metadata.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256438272" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0032</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF91562A</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2240636F6E746578</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7422</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF0ABC53</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF0ABC53[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2268747470733A2F2F773369642E6F72672F726F2F63726174652F</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2268747470733A5C2F5C2F773369642E6F72675C2F726F5C2F63726174655C2F</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">5B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]2268747470733A2F2F773369642E6F72672F726F2F63726174652F</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]2268747470733A5C2F5C2F773369642E6F72675C2F726F5C2F63726174655C2F</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]5B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF243458</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65526">
     <Sequence>2F773369642E6F72</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">2268747470733A2F</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">2268747470733A5C2F5C</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFF1927F9FFFFFF</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFF1927F9FFFFFF[00:FF]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">67</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF1AEAE8</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF1AEAE8[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">2F726F2F63726174652F</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">5C2F726F5C2F63726174655C2F</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF27BA78FFFFFFFFFF</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF27BA78FFFFFFFFFF[00:FF]</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256438273" ContainerType="ZIP">
   <Description>Zipped RO-Crate</Description>
   <Files>
    <File><Path>ro-crate-metadata.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256438273" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200400063</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">006F006E0074006500780074002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF12595CFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF12595CFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200680074007400700073003A002F002F0077003300690064002E006F00720067002F0072006F002F00630072006100740065002F00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200680074007400700073003A005C002F005C002F0077003300690064002E006F00720067005C002F0072006F005C002F00630072006100740065005C002F00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">5B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200680074007400700073003A002F002F0077003300690064002E006F00720067002F0072006F002F00630072006100740065002F00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200680074007400700073003A005C002F005C002F0077003300690064002E006F00720067005C002F0072006F005C002F00630072006100740065005C002F00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]005B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFD4CA9F</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200680074</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">007400700073003A00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFFBA0BAFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFFBA0BAFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">2F002F0077003300690064002E006F00720067002F0072006F002F00630072006100740065002F00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">5C002F005C002F0077003300690064002E006F00720067005C002F0072006F005C002F00630072006100740065005C002F00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFAB1BB8FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFAB1BB8FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256438274" ContainerType="ZIP">
   <Description>Zipped RO-Crate</Description>
   <Files>
    <File><Path>*/[r]o-crate-metadata.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256438274" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0032</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF91562A</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2240636F6E746578</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7422</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF0ABC53</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF0ABC53[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2268747470733A2F2F773369642E6F72672F726F2F63726174652F</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2268747470733A5C2F5C2F773369642E6F72675C2F726F5C2F63726174655C2F</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">5B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]2268747470733A2F2F773369642E6F72672F726F2F63726174652F</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]2268747470733A5C2F5C2F773369642E6F72675C2F726F5C2F63726174655C2F</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]5B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF243458</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65526">
     <Sequence>2F773369642E6F72</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">2268747470733A2F</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">2268747470733A5C2F5C</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFF1927F9FFFFFF</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFF1927F9FFFFFF[00:FF]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">67</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF1AEAE8</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF1AEAE8[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">2F726F2F63726174652F</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">5C2F726F5C2F63726174655C2F</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF27BA78FFFFFFFFFF</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF27BA78FFFFFFFFFF[00:FF]</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256438275" ContainerType="ZIP">
   <Description>Zipped RO-Crate</Description>
   <Files>
    <File><Path>*/[rr]o-crate-metadata.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256438275" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200400063</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">006F006E0074006500780074002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF12595CFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF12595CFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200680074007400700073003A002F002F0077003300690064002E006F00720067002F0072006F002F00630072006100740065002F00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200680074007400700073003A005C002F005C002F0077003300690064002E006F00720067005C002F0072006F005C002F00630072006100740065005C002F00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">5B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200680074007400700073003A002F002F0077003300690064002E006F00720067002F0072006F002F00630072006100740065002F00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200680074007400700073003A005C002F005C002F0077003300690064002E006F00720067005C002F0072006F005C002F00630072006100740065005C002F00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]005B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFD4CA9F</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200680074</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">007400700073003A00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFFBA0BAFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFFBA0BAFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">2F002F0077003300690064002E006F00720067002F0072006F002F00630072006100740065002F00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">5C002F005C002F0077003300690064002E006F00720067005C002F0072006F005C002F00630072006100740065005C002F00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFAB1BB8FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFAB1BB8FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256438528" ContainerType="ZIP">
   <Description>Browser Extension Package</Description>
   <Files>
    <File><Path>manifest.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256438528" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0036</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF4DC24A</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>226D616E69666573</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">745F76657273696F6E22</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF7A3A54FFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF7A3A54FFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[2D:39][30:39]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[2D:39][09:2C]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[2D:39][5D:7D]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][2D:39][30:39]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][2D:39][09:2C]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][2D:39][5D:7D]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF56EAE3</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2276657273696F6E</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA59CF2</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA59CF2[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFCEEE56</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>226E616D6522</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]22</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFCEEE56</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256438529" ContainerType="ZIP">
   <Description>Browser Extension Package</Description>
   <Files>
    <File><Path>manifest.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256438529" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22006D0061</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">006E00690066006500730074005F00760065007200730069006F006E002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFD9150BFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFD9150BFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[2D:39]00[30:39]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[2D:39]00[09:2C]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[2D:39]00[5D:7D]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[2D:39]00[30:39]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[2D:39]00[09:2C]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[2D:39]00[5D:7D]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFCEB181</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22006E0061</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">006D0065002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF563E66FFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF563E66FFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF4ED6B3</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200760065</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">007200730069006F006E002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF7A9FA9FFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF7A9FA9FFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF4ED6B3</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256438784" ContainerType="ZIP">
   <Description>Minecraft Bedrock Pack</Description>
   <Files>
    <File><Path>manifest.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256438784" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0032</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF91562A</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2268656164657222</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">7B</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]7B</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6EEE15</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>226D6F64756C6573</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA59CF2</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA59CF2[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">5B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]5B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF22AEE4</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>227575696422</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]22</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFCEEE56</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256438785" ContainerType="ZIP">
   <Description>Minecraft Bedrock Pack</Description>
   <Files>
    <File><Path>manifest.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256438785" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200680065</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0061006400650072002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2ECC4AFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2ECC4AFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">7B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]007B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF9EAD64</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200750075</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00690064002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2E1599FFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2E1599FFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF4ED6B3</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22006D006F</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00640075006C00650073002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF17BC77FFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF17BC77FFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">5B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]005B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFB2A48C</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256439040" ContainerType="ZIP">
   <Description>Minecraft Java Pack</Description>
   <Files>
    <File><Path>pack.mcmeta</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256439040" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0035</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFF81536</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65530">
     <Sequence>5F666F726D617422</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">227061636B</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">226D696E</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFAA30CD</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFAA30CD[00:FF]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:3A]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF481DDD</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>227061636B22</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">7B</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]7B</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6EEE15</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256439041" ContainerType="ZIP">
   <Description>Minecraft Java Pack</Description>
   <Files>
    <File><Path>pack.mcmeta</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256439041" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65527">
     <Sequence>005F0066006F</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">22007000610063006B</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">22006D0069006E</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFC2269BFFFF</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFC2269BFFFF[00:FF]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0072006D00610074002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFFCB44BFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFFCB44BFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:3A]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF29ABC8</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200700061</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0063006B002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFBA484AFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFBA484AFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">7B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]007B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF9EAD64</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256439296" ContainerType="ZIP">
   <Description>Procreate Palette</Description>
   <Files>
    <File><Path>Swatches.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256439296" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0037</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF3ED70B</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65535">
     <Sequence>2273776174636865</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[!5C]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7322</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF7F8157</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF7F8157[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF4F8CDD</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">5B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]5B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF22AEE4</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256439297" ContainerType="ZIP">
   <Description>Procreate Palette</Description>
   <Files>
    <File><Path>Swatches.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256439297" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200730077</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">006100740063006800650073002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF5D14BCFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF5D14BCFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">5B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]005B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFB2A48C</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256439298" ContainerType="ZIP">
   <Description>Procreate Palette</Description>
   <Files>
    <File><Path>Swatches.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256439298" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">5B[7B 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]5B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]5B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]5B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][5B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF5B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][5B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFED9D62</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF444CD3</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65535">
     <Sequence>2273776174636865</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[!5C]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7322</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF7F8157</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF7F8157[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF4F8CDD</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">5B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]5B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF22AEE4</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256439299" ContainerType="ZIP">
   <Description>Procreate Palette</Description>
   <Files>
    <File><Path>Swatches.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256439299" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">5B00[7B 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]005B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]005B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]005B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[5B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE5B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]005B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]005B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[5B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFF462EBCFFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF386A34</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200730077</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">006100740063006800650073002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF5D14BCFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF5D14BCFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">5B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]005B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFB2A48C</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256439552" ContainerType="ZIP">
   <Description>Readium Package</Description>
   <Files>
    <File><Path>manifest.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256439552" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0037</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF3ED70B</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>226D657461646174</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">6122</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFD466C1</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFD466C1[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">7B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]7B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF6EEE15</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2272656164696E67</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">4F7264657222</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFF478F2FF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFF478F2FF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">5B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]5B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF22AEE4</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>227469746C6522</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:3A]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF481DDD</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>226872656622</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]22</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFCEEE56</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256439553" ContainerType="ZIP">
   <Description>Readium Package</Description>
   <Files>
    <File><Path>manifest.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256439553" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22006D0065</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">007400610064006100740061002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA2F225FFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA2F225FFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">7B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]007B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF9EAD64</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200740069</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0074006C0065002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFB47180FFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFB47180FFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:3A]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF29ABC8</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200720065</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">006100640069006E0067004F0072006400650072002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF08A101FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF08A101FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">5B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]005B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFB2A48C</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200680072</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00650066002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFC4CEFDFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFC4CEFDFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF4ED6B3</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256439808" ContainerType="ZIP">
   <Description>W3C Lightweight Packaging Format</Description>
   <Files>
    <File><Path>publication.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256439808" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0032</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF91562A</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2240636F6E746578</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7422</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF0ABC53</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF0ABC53[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">5B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]5B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFF79FF4</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65521">
     <Sequence>2F7075622D636F6E</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7777772E77332E6F72672F6E73</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7777772E77332E6F72675C2F6E735C</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFF139F5FFFFFFFFFFFFFFFF</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFF139F5FFFFFFFFFFFFFFFF[00:FF]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7465787422</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFF34CF0</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFF34CF0[00:FF]</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256439809" ContainerType="ZIP">
   <Description>W3C Lightweight Packaging Format</Description>
   <Files>
    <File><Path>publication.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256439809" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65507">
     <Sequence>002F00700075</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7700770077002E00770033002E006F00720067002F006E0073</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7700770077002E00770033002E006F00720067005C002F006E0073005C</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFC99F1CFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFC99F1CFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0062002D0063006F006E0074006500780074002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF4F2142FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF4F2142FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200400063</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">006F006E0074006500780074002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF12595CFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF12595CFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">5B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]005B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFCFDF3F</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256440064" ContainerType="ZIP">
   <Description>Zipped Frictionless Data Package</Description>
   <Files>
    <File><Path>datapackage.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256440064" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0034</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF7F278B</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65535">
     <Sequence>227265736F757263</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[!5C]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">657322</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA266EE</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA266EE[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF4F8CDD</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">5B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]5B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF22AEE4</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256440065" ContainerType="ZIP">
   <Description>Zipped Frictionless Data Package</Description>
   <Files>
    <File><Path>datapackage.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256440065" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200720065</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0073006F00750072006300650073002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDE65E1FFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDE65E1FFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">5B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]005B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFB2A48C</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256440320" ContainerType="ZIP">
   <Description>Web Archive Collection Zipped (WACZ)</Description>
   <Files>
    <File><Path>datapackage.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256440320" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0031</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF9CB736</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65535">
     <Sequence>227761637A5F7665</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[!5C]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7273696F6E22</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF8235BEFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF8235BEFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF4F8CDD</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFCEEE56</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256440321" ContainerType="ZIP">
   <Description>Web Archive Collection Zipped (WACZ)</Description>
   <Files>
    <File><Path>datapackage.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256440321" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200770061</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0063007A005F00760065007200730069006F006E002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF5A0CDEFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF5A0CDEFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF4ED6B3</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256440576" ContainerType="ZIP">
   <Description>Figma File</Description>
   <Files>
    <File><Path>meta.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256440576" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0032</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF91562A</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65535">
     <Sequence>22636C69656E745F</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[!5C]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">6D65746122</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF28983F</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF28983F[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF4F8CDD</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">7B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]7B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF6EEE15</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
    <File><Path>canvas.fig</Path></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256440577" ContainerType="ZIP">
   <Description>Figma File</Description>
   <Files>
    <File><Path>meta.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256440577" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>220063006C</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00690065006E0074005F006D006500740061002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFB93F69FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFB93F69FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">7B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]007B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF9EAD64</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
    <File><Path>canvas.fig</Path></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256440832" ContainerType="ZIP">
   <Description>Penpot File</Description>
   <Files>
    <File><Path>manifest.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256440832" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0033</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFD25104</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65528">
     <Sequence>2F6578706F72742D</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">2270656E706F74</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">2270656E706F745C</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFD16A2CFFFF</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFD16A2CFFFF[00:FF]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">66696C657322</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF1C901AFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF1C901AFF[00:FF]</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>227479706522</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A227065</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A20227065</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">203A227065</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">203A20227065</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">09</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A09</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A0A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A0D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A2009</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A200A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A200D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">203A09</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">203A0A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">203A0D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">203A2009</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">203A200A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">203A200D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A2020</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">203A2020</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">2009</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">200A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">200D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">2020</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">6E706F742F6578706F72742D66696C657322</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">6E706F745C2F6578706F72742D66696C657322</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]22</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]22</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]22</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]22</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]22</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]22</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]22</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFF3F731</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256440833" ContainerType="ZIP">
   <Description>Penpot File</Description>
   <Files>
    <File><Path>manifest.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256440833" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65521">
     <Sequence>002F00650078</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">2200700065006E0070006F0074</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">2200700065006E0070006F0074005C</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFF298C47FFFFFFFFFFFFFFFF</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFF298C47FFFFFFFFFFFFFFFF[00:FF]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0070006F00720074002D00660069006C00650073002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE7E18CFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE7E18CFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200740079</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00700065002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF435CF4FFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF435CF4FFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200700065006E0070006F0074002F006500780070006F00720074002D00660069006C00650073002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200700065006E0070006F0074005C002F006500780070006F00720074002D00660069006C00650073002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200700065006E0070006F0074002F006500780070006F00720074002D00660069006C00650073002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200700065006E0070006F0074005C002F006500780070006F00720074002D00660069006C00650073002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF19B472</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256441088" ContainerType="ZIP">
   <Description>JASP File</Description>
   <Files>
    <File><Path>manifest.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256441088" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0033</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFD25104</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65535">
     <Sequence>226A617370417263</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[!5C]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">6869766556657273696F6E22</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFFFD139FFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFFFD139FFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:3A]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF352306</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256441089" ContainerType="ZIP">
   <Description>JASP File</Description>
   <Files>
    <File><Path>manifest.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256441089" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22006A0061</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00730070004100720063006800690076006500560065007200730069006F006E002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF6B242AFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF6B242AFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:3A]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF29ABC8</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256441344" ContainerType="ZIP">
   <Description>MLeap Bundle</Description>
   <Files>
    <File><Path>bundle.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256441344" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0034</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF7F278B</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2274696D65737461</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">6D7022</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF5C1B46</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF5C1B46[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFCEEE56</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22666F726D617422</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">226A736F6E22</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">2270726F746F62756622</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]226A736F6E22</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]2270726F746F62756622</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6BFAC2</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2275696422</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]22</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFCEEE56</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">6A736F6E22</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">70726F746F62756622</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256441345" ContainerType="ZIP">
   <Description>MLeap Bundle</Description>
   <Files>
    <File><Path>bundle.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256441345" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200750069</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0064002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFBFE22A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFBFE22A[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF4ED6B3</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200740069</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">006D0065007300740061006D0070002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF8BC205FFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF8BC205FFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF4ED6B3</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>220066006F</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0072006D00610074002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFFCB44BFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFFCB44BFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">22006A0073006F006E002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200700072006F0074006F006200750066002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]0022006A0073006F006E002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200700072006F0074006F006200750066002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF0B38B3</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">6A0073006F</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">700072006F</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">006E002200</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">0074006F006200750066002200</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFF38F38</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFF38F38[00:FF]</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256441600" ContainerType="ZIP">
   <Description>3D Tiles Archive</Description>
   <Files>
    <File><Path>tileset.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256441600" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0036</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF4DC24A</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2276657273696F6E</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA59CF2</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFA59CF2[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFCEEE56</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2267656F6D657472</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">69634572726F7222</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF6D81CAFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF6D81CAFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[2D:39]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][2D:39]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF80A22B</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22617373657422</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">7B</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]7B</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6EEE15</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256441601" ContainerType="ZIP">
   <Description>3D Tiles Archive</Description>
   <Files>
    <File><Path>tileset.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256441601" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200610073</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">007300650074002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF19ED8BFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF19ED8BFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">7B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]007B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF9EAD64</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200760065</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">007200730069006F006E002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF7A9FA9FFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF7A9FA9FFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF4ED6B3</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200670065</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">006F006D00650074007200690063004500720072006F0072002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF44F966FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF44F966FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[2D:39]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[2D:39]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF0055DE</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256441856" ContainerType="ZIP">
   <Description>1Password Unencrypted Export</Description>
   <Files>
    <File><Path>export.attributes</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256441856" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0031</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF9CB736</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2264657363726970</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">74696F6E22</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF52E99B</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF52E99B[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">223150617373776F7264</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]223150617373776F7264</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF3EE08B</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>223150617373776F</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7264</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF8E4AC0</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF8E4AC0[00:FF]</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
    <File><Path>export.data</Path></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256441857" ContainerType="ZIP">
   <Description>1Password Unencrypted Export</Description>
   <Files>
    <File><Path>export.attributes</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256441857" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200640065</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0073006300720069007000740069006F006E002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF38373EFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF38373EFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">22003100500061007300730077006F0072006400</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]0022003100500061007300730077006F0072006400</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFEE5A76</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200310050</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0061007300730077006F0072006400</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE15997FFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE15997FFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
    <File><Path>export.data</Path></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256442112" ContainerType="ZIP">
   <Description>Slack Export</Description>
   <Files>
    <File><Path>channels.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256442112" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">5B[7B 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]5B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]5B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]5B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][5B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF5B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][5B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFED9D62</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF444CD3</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65535">
     <Sequence>2269735F61726368</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[!5C]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">6976656422</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFAE4752</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFAE4752[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF4F8CDD</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">74727565</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">66616C7365</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]74727565</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]66616C7365</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF1DEE20</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
    <File><Path>users.json</Path></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256442113" ContainerType="ZIP">
   <Description>Slack Export</Description>
   <Files>
    <File><Path>channels.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256442113" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">5B00[7B 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]005B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]005B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]005B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[5B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE5B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]005B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]005B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[5B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFF462EBCFFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">5D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF386A34</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200690073</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">005F00610072006300680069007600650064002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF140E2CFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF140E2CFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">7400720075006500</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">660061006C0073006500</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]007400720075006500</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00660061006C0073006500</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF657B02</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
    <File><Path>users.json</Path></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256442368" ContainerType="ZIP">
   <Description>XBRL Report Package</Description>
   <Files>
    <File><Path>*/[M]ETA-INF/reportPackage.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256442368" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0032</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF91562A</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22646F63756D656E</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">74496E666F22</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF505924FF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF505924FF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">7B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]7B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF6EEE15</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22646F63756D656E</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">745479706522</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE18C69FF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE18C69FF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFCEEE56</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>7265706F72742D70</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">61636B616765</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF1C976CFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF1C976CFF[00:FF]</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256442369" ContainerType="ZIP">
   <Description>XBRL Report Package</Description>
   <Files>
    <File><Path>*/[MM]ETA-INF/reportPackage.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256442369" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>220064006F</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00630075006D0065006E00740049006E0066006F002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2D6B73FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2D6B73FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">7B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]007B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF9EAD64</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>220064006F</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00630075006D0065006E00740054007900700065002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFFCE07BFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFFCE07BFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF4ED6B3</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>7200650070</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">006F00720074002D007000610063006B00610067006500</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE3A21AFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE3A21AFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256442370" ContainerType="ZIP">
   <Description>XBRL Report Package</Description>
   <Files>
    <File><Path>*/[M]ETA-INF/reports.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256442370" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0032</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF91562A</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22646F63756D656E</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">74496E666F22</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF505924FF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF505924FF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">7B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]7B</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF6EEE15</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>22646F63756D656E</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">745479706522</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE18C69FF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE18C69FF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFFD20E31</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]22</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFFCEEE56</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>7265706F72742D70</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">61636B616765</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF1C976CFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF1C976CFF[00:FF]</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256442371" ContainerType="ZIP">
   <Description>XBRL Report Package</Description>
   <Files>
    <File><Path>*/[MM]ETA-INF/reports.json</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256442371" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>220064006F</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00630075006D0065006E00740049006E0066006F002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2D6B73FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2D6B73FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">7B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]007B00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF9EAD64</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>220064006F</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">00630075006D0065006E00740054007900700065002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFFCE07BFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFFCE07BFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">2200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]002200</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF4ED6B3</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>7200650070</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">006F00720074002D007000610063006B00610067006500</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE3A21AFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE3A21AFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256442624" ContainerType="ZIP">
   <Description>Construct 3 Project File</Description>
   <Files>
    <File><Path>project.c3proj</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256442624" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B[22 09:20][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]7B[00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20]7B[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF7B[00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">EFBBBF[09:20][7B 09:20]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFE6DAA9</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">0035</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D[00:20][00:20][00:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][00:20]</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20][00:20][00:20]0000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFFF81536</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65535">
     <Sequence>2273617665645769</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[!5C]</LeftFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">746852656C6561736522</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF4E9A24FFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF4E9A24FFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]3A</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20][09:20]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF4F8CDD</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[2D:39]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][2D:39]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20][09:20]</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF80A22B</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
  <ContainerSignature Id="256442625" ContainerType="ZIP">
   <Description>Construct 3 Project File</Description>
   <Files>
    <File><Path>project.c3proj</Path><BinarySignatures><InternalSignatureCollection>
  <InternalSignature ID="256442625" Specificity="Specific">
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">7B00[22 09:20]00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]007B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE7B00[00:FF][00:FF][00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]007B00[00:FF][00:FF][00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]007B00[00:FF][00:FF]</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFE[09:20]00[09:20]00[09:20]00[7B 09:20]00</LeftFragment>
     <LeftFragment Position="1" MinOffset="0" MaxOffset="0">FFFFDF6511FFFFFFFFFF</LeftFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="EOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0">
     <Sequence>[00:FF]</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">7D00[00:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00[00:20]00</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">[00:20]0000000000</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF2A00D6</RightFragment>
    </SubSequence>
   </ByteSequence>
   <ByteSequence Reference="BOFoffset">
    <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="65536">
     <Sequence>2200730061</Sequence>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">007600650064005700690074006800520065006C0065006100730065002200</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF69E0E1FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF</RightFragment>
     <RightFragment Position="1" MinOffset="0" MaxOffset="0">FFFF69E0E1FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF[00:FF]</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">3A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00[09:20]003A00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">[09:20]00</RightFragment>
     <RightFragment Position="2" MinOffset="0" MaxOffset="0">FFFF6B3573</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[2D:39]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[2D:39]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">[09:20]00[09:20]00</RightFragment>
     <RightFragment Position="3" MinOffset="0" MaxOffset="0">FFFF0055DE</RightFragment>
    </SubSequence>
   </ByteSequence>
  </InternalSignature>
    </InternalSignatureCollection></BinarySignatures></File>
   </Files>
  </ContainerSignature>
 </ContainerSignatures>
 <FileFormatMappings>
  <FileFormatMapping signatureId="256435200" Puid="jrid:1700"/>
  <FileFormatMapping signatureId="256435201" Puid="jrid:1700"/>
  <FileFormatMapping signatureId="256435456" Puid="jrid:1701"/>
  <FileFormatMapping signatureId="256435457" Puid="jrid:1701"/>
  <FileFormatMapping signatureId="256435458" Puid="jrid:1701"/>
  <FileFormatMapping signatureId="256435459" Puid="jrid:1701"/>
  <FileFormatMapping signatureId="256435712" Puid="jrid:1702"/>
  <FileFormatMapping signatureId="256435713" Puid="jrid:1702"/>
  <FileFormatMapping signatureId="256435968" Puid="jrid:1703"/>
  <FileFormatMapping signatureId="256435969" Puid="jrid:1703"/>
  <FileFormatMapping signatureId="256435970" Puid="jrid:1703"/>
  <FileFormatMapping signatureId="256435971" Puid="jrid:1703"/>
  <FileFormatMapping signatureId="256436224" Puid="jrid:1704"/>
  <FileFormatMapping signatureId="256436225" Puid="jrid:1704"/>
  <FileFormatMapping signatureId="256436480" Puid="jrid:1705"/>
  <FileFormatMapping signatureId="256436481" Puid="jrid:1705"/>
  <FileFormatMapping signatureId="256436736" Puid="jrid:1706"/>
  <FileFormatMapping signatureId="256436737" Puid="jrid:1706"/>
  <FileFormatMapping signatureId="256436992" Puid="jrid:1707"/>
  <FileFormatMapping signatureId="256436993" Puid="jrid:1707"/>
  <FileFormatMapping signatureId="256437248" Puid="jrid:1708"/>
  <FileFormatMapping signatureId="256437249" Puid="jrid:1708"/>
  <FileFormatMapping signatureId="256437504" Puid="jrid:1709"/>
  <FileFormatMapping signatureId="256437505" Puid="jrid:1709"/>
  <FileFormatMapping signatureId="256437760" Puid="jrid:1710"/>
  <FileFormatMapping signatureId="256437761" Puid="jrid:1710"/>
  <FileFormatMapping signatureId="256438016" Puid="jrid:1711"/>
  <FileFormatMapping signatureId="256438017" Puid="jrid:1711"/>
  <FileFormatMapping signatureId="256438272" Puid="jrid:1712"/>
  <FileFormatMapping signatureId="256438273" Puid="jrid:1712"/>
  <FileFormatMapping signatureId="256438274" Puid="jrid:1712"/>
  <FileFormatMapping signatureId="256438275" Puid="jrid:1712"/>
  <FileFormatMapping signatureId="256438528" Puid="jrid:1713"/>
  <FileFormatMapping signatureId="256438529" Puid="jrid:1713"/>
  <FileFormatMapping signatureId="256438784" Puid="jrid:1714"/>
  <FileFormatMapping signatureId="256438785" Puid="jrid:1714"/>
  <FileFormatMapping signatureId="256439040" Puid="jrid:1715"/>
  <FileFormatMapping signatureId="256439041" Puid="jrid:1715"/>
  <FileFormatMapping signatureId="256439296" Puid="jrid:1716"/>
  <FileFormatMapping signatureId="256439297" Puid="jrid:1716"/>
  <FileFormatMapping signatureId="256439298" Puid="jrid:1716"/>
  <FileFormatMapping signatureId="256439299" Puid="jrid:1716"/>
  <FileFormatMapping signatureId="256439552" Puid="jrid:1717"/>
  <FileFormatMapping signatureId="256439553" Puid="jrid:1717"/>
  <FileFormatMapping signatureId="256439808" Puid="jrid:1718"/>
  <FileFormatMapping signatureId="256439809" Puid="jrid:1718"/>
  <FileFormatMapping signatureId="256440064" Puid="jrid:1719"/>
  <FileFormatMapping signatureId="256440065" Puid="jrid:1719"/>
  <FileFormatMapping signatureId="256440320" Puid="fmt/1840"/>
  <FileFormatMapping signatureId="256440321" Puid="fmt/1840"/>
  <FileFormatMapping signatureId="256440576" Puid="jrid:1721"/>
  <FileFormatMapping signatureId="256440577" Puid="jrid:1721"/>
  <FileFormatMapping signatureId="256440832" Puid="jrid:1722"/>
  <FileFormatMapping signatureId="256440833" Puid="jrid:1722"/>
  <FileFormatMapping signatureId="256441088" Puid="jrid:1723"/>
  <FileFormatMapping signatureId="256441089" Puid="jrid:1723"/>
  <FileFormatMapping signatureId="256441344" Puid="jrid:1724"/>
  <FileFormatMapping signatureId="256441345" Puid="jrid:1724"/>
  <FileFormatMapping signatureId="256441600" Puid="jrid:1725"/>
  <FileFormatMapping signatureId="256441601" Puid="jrid:1725"/>
  <FileFormatMapping signatureId="256441856" Puid="jrid:1726"/>
  <FileFormatMapping signatureId="256441857" Puid="jrid:1726"/>
  <FileFormatMapping signatureId="256442112" Puid="jrid:1727"/>
  <FileFormatMapping signatureId="256442113" Puid="jrid:1727"/>
  <FileFormatMapping signatureId="256442368" Puid="jrid:1728"/>
  <FileFormatMapping signatureId="256442369" Puid="jrid:1728"/>
  <FileFormatMapping signatureId="256442370" Puid="jrid:1728"/>
  <FileFormatMapping signatureId="256442371" Puid="jrid:1728"/>
  <FileFormatMapping signatureId="256442624" Puid="jrid:1729"/>
  <FileFormatMapping signatureId="256442625" Puid="jrid:1729"/>
 </FileFormatMappings>
 <TriggerPuids>
  <TriggerPuid ContainerType="ZIP" Puid="x-fmt/263"/>
 </TriggerPuids>
</ContainerSignatureMapping>
